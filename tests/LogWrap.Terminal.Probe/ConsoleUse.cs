using System.Text;
using Microsoft.Extensions.Logging;

namespace LogWrap.Terminal.Probe;

/// <summary>The more awkward things that programs do with Console.</summary>
internal static class ConsoleUse
{
    /// <summary>Writes a char at a time, as some libraries do.</summary>
    public static void PrintRed(string text)
    {
        Console.ForegroundColor = ConsoleColor.DarkRed;
        Array.ForEach(text.ToCharArray(), Console.Write);
        Console.WriteLine();
        Console.ResetColor();
    }

    public static void PrintRedInSuspension(string text)
    {
        Console.ForegroundColor = ConsoleColor.DarkRed;
        using (PinnedPane.Current?.Suspend())
        {
            Console.WriteLine(text);
            Console.ResetColor();
        }
    }

    public static void SendTo(Func<ILogger> logger) => Console.SetOut(new LoggingWriter(logger));

    public static void ExitInsideLock(string message)
    {
        lock (Console.Out)
        {
            Console.WriteLine(message);
            Environment.Exit(0);
        }
    }

    public static void ThrowInsideWriteLine()
    {
        string format = "{0} {1}";
        var worker = new Thread(() => Console.WriteLine(format, 1));
        worker.Start();
        worker.Join();
    }

    private sealed class LoggingWriter(Func<ILogger> logger) : TextWriter
    {
        private readonly StringBuilder _line = new();

        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value)
        {
            _line.Append(value);
            if (value == '\n')
            {
                string line = _line.ToString().TrimEnd();
                _line.Clear();
                logger().LogWarning("console: {Line}", line);
            }
        }
    }
}
