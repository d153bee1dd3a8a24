namespace LogWrap.Terminal.Tests.Harness;

/// <summary>The built programs that the tests run.</summary>
internal static class Programs
{
    public static string Probe { get; } = Find("tests", "LogWrap.Terminal.Probe");

    public static string Demo { get; } = Find("samples", "Demo");

    public static string WebApp { get; } = Find("samples", "WebApp");

    public static string Dashboard { get; } = Find("samples", "Dashboard");

    public static string Importer { get; } = Find("samples", "Importer");

    public static string Tool { get; } = Find("src", "LogWrap.Tool");

    /// <summary>The start of a shell command that runs a program.</summary>
    public static string Command(string program) => $"dotnet '{program}'";

    public static bool IsInstalled(string unixProgram) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(':').Any(folder => File.Exists(Path.Combine(folder, unixProgram)));

    private static string Find(string folder, string name)
    {
        var framework = new DirectoryInfo(AppContext.BaseDirectory);
        return Checkout.PathOf(folder, name, "bin", framework.Parent!.Name, framework.Name, name + ".dll");
    }
}
