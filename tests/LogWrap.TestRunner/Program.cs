// Runs a test assembly that lies beside it, where there is no SDK; see scripts/check-platforms.sh.
using System.Runtime.Loader;
using Xunit.Runners;

static string Beside(string? assembly) => Path.Combine(AppContext.BaseDirectory, assembly + ".dll");

AssemblyLoadContext.Default.Resolving += (context, name) => File.Exists(Beside(name.Name)) ? context.LoadFromAssemblyPath(Beside(name.Name)) : null;

// The tests replace Console's writers.
TextWriter output = Console.Out;
var finished = new TaskCompletionSource<ExecutionCompleteInfo>();
bool hasError = false;
var runner = AssemblyRunner.WithoutAppDomain(Beside(args[0]));
runner.OnTestFailed = test => output.WriteLine($"Failed {test.TestDisplayName}: {test.ExceptionMessage}");
runner.OnErrorMessage = error =>
{
    hasError = true;
    output.WriteLine($"Error {error.ExceptionType}: {error.ExceptionMessage}");
};
runner.OnExecutionComplete = finished.SetResult;
runner.Start();

ExecutionCompleteInfo result = finished.Task.Result;
output.WriteLine($"{args[0]}: {result.TotalTests - result.TestsFailed - result.TestsSkipped} passed, {result.TestsFailed} failed, {result.TestsSkipped} skipped");
return hasError || result.TestsFailed > 0 || result.TotalTests == 0 ? 1 : 0;
