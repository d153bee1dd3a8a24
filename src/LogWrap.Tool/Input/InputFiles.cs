namespace LogWrap.Tool.Input;

/// <summary>Opens the files named on the command line, and describes them for messages and labels.</summary>
internal static class InputFiles
{
    public const string StandardInput = "-";

    /// <summary>Opens a file for reading, while letting other programs write, rename or delete it.</summary>
    public static FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    /// <summary>Whether the file's length is 0. Until it is opened, a named pipe looks like an empty file.</summary>
    public static bool MayBeNamedPipe(string path) => !OperatingSystem.IsWindows() && LengthOf(path) == 0;

    /// <summary>Returns the length of a file or of a link's target without opening it, or -1 for no file.</summary>
    public static long LengthOf(string path)
    {
        try
        {
            FileSystemInfo? info = path != StandardInput && File.Exists(path)
                ? File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true) ?? new FileInfo(path)
                : null;
            return info is FileInfo { Exists: true } file ? file.Length : -1;
        }
        catch (IOException)
        {
            // Opening the path will report what is wrong with it.
            return -1;
        }
    }

    public static string Describe(string path) => path == StandardInput ? "standard input" : $"'{path}'";

    public static string DescribeFailure(string path, Exception failure) => failure switch
    {
        _ when Directory.Exists(path) => "it is a folder.",
        UnauthorizedAccessException => "permission is denied.",
        _ when Wildcards.IsPattern(path) => "no file matches it.",
        _ when path != StandardInput && !File.Exists(path) => "there is no such file.",
        _ => failure.Message,
    };

    /// <summary>Returns a label such as <c>app.log/web-1</c>. Either part may be missing.</summary>
    public static string? JoinLabels(string? outer, string? inner) =>
        outer is null || inner is null ? outer ?? inner : $"{outer}/{inner}";

    /// <summary>Returns each file's name as its label, or each file's path if any two names are the same.</summary>
    public static string[] LabelsOf(string[] paths)
    {
        string[] names = Array.ConvertAll(paths, path => path == StandardInput ? "stdin" : Path.GetFileName(path));
        return names.Distinct().Count() == names.Length ? names : paths;
    }
}
