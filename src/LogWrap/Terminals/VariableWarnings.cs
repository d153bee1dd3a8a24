namespace LogWrap.Terminals;

/// <summary>Reports an environment variable whose value is invalid, once in the life of the process.</summary>
internal static class VariableWarnings
{
    private static readonly HashSet<string> Reported = [];

    public static void WarnOnce(string name, string problem)
    {
        lock (Reported)
        {
            if (!Reported.Add(name))
            {
                return;
            }
        }

        try
        {
            string shown = string.Concat(problem.Select(c => char.IsControl(c) ? '?' : c));
            Console.Error.WriteLine($"{name} {shown} It is ignored.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to report the failure.
        }
    }
}
