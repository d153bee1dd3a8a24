namespace LogWrap.Tool.Input;

internal static class InputFiles
{
    public const string StandardInput = "-";

    /// <summary>Another program may still be writing it, or may rename it.</summary>
    public static FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    /// <summary>.NET cannot tell a named pipe from an empty file without opening it.</summary>
    public static bool MayBeNamedPipe(string path)
    {
        try
        {
            return !OperatingSystem.IsWindows() && File.Exists(path)
                && (File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path))
                    is FileInfo { Exists: true, Length: 0 };
        }
        catch (IOException)
        {
            // Opening the path will report what is wrong with it.
            return false;
        }
    }

    public static string Describe(string path) => path == StandardInput ? "standard input" : $"'{path}'";

    public static string WhyUnread(string path, Exception failure) => failure switch
    {
        _ when Directory.Exists(path) => "it is a folder.",
        UnauthorizedAccessException => "permission is denied.",
        _ when path != StandardInput && !File.Exists(path) => "there is no such file.",
        _ => failure.Message,
    };

    /// <summary>The files' names, or their paths if two names are alike.</summary>
    public static string[] LabelsOf(string[] paths)
    {
        string[] names = Array.ConvertAll(paths, path => path == StandardInput ? "stdin" : Path.GetFileName(path));
        return names.Distinct().Count() == names.Length ? names : paths;
    }
}
