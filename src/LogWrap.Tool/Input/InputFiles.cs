using Microsoft.Win32.SafeHandles;

namespace LogWrap.Tool.Input;

internal static class InputFiles
{
    public const string StandardInput = "-";

    /// <summary>Another program may still be writing it, or may rename it.</summary>
    public static SafeFileHandle OpenHandle(string path) =>
        File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    public static Stream Open(string path) => path == StandardInput
        ? Console.OpenStandardInput()
        : new FileStream(OpenHandle(path), FileAccess.Read, bufferSize: 0);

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
