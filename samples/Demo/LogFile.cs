using System.Text;
using Microsoft.Extensions.Logging;

namespace Demo;

/// <summary>A user's log file, which another program may still be writing.</summary>
internal sealed class LogFile(StreamReader reader) : IDisposable
{
    public static LogFile Open(string path, Encoding? encoding)
    {
        if (path != "-" && !File.Exists(path))
        {
            throw new FileNotFoundException(Directory.Exists(path) ? $"'{path}' is a folder, not a file." : $"There is no file '{path}'.");
        }

        Stream stream = path == "-" ? Console.OpenStandardInput() : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        return new LogFile(new StreamReader(stream, encoding ?? Encoding.UTF8, detectEncodingFromByteOrderMarks: true));
    }

    public void LogLines(ILogger logger)
    {
        bool hasWarned = false;
        for (int number = 1; reader.ReadLine() is string line; number++)
        {
            if (!hasWarned && line.AsSpan().ContainsAny('\uFFFD', '\0'))
            {
                Console.Error.WriteLine($"Line {number} does not look like {reader.CurrentEncoding.WebName}. Name the encoding with --encoding.");
                hasWarned = true;
            }

            logger.LogInformation("{Line}", line);
        }
    }

    public void Dispose() => reader.Dispose();
}
