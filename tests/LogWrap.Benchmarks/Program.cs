using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using LogWrap.Benchmarks;
using LogWrap.Benchmarks.Processes;
using Perfolizer.Horology;

switch (args)
{
    case ["processes", .. string[] words]:
        ProcessRace.Run(words);
        break;
    case ["child", string logger, string records, string threads, string timesCalls, string hasErrors, string resultFile]:
        var load = new Load(Enum.Parse<LoggerKind>(logger), int.Parse(records, provider: null), int.Parse(threads, provider: null), bool.Parse(timesCalls), bool.Parse(hasErrors));
        LoggingChild.Run(load, resultFile);
        break;
    case ["calls", .. string[] words]:
        CallRace.Run(words);
        break;
    case ["call", string race, string resultFile]:
        CallRace.RunOne(race, resultFile);
        break;
    case ["growth"]:
        GrowthRace.Run();
        break;
    case ["corpus"]:
        Corpus.Describe();
        break;
    default:
        Job job = Job.Default.WithIterationTime(TimeInterval.FromMilliseconds(200)).WithWarmupCount(8).WithIterationCount(12).AsDefault();
        BenchmarkSwitcher.FromAssembly(typeof(Corpus).Assembly).Run(args, DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default));
        break;
}
