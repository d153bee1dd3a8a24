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

    /// <summary>Runs an action inside a writer's lock, while another thread waits for that lock to set the encoding.</summary>
    public static void BlockEncodingSetter(TextWriter writer, Action action)
    {
        lock (writer)
        {
            var setter = new Thread(() => Console.OutputEncoding = Encoding.UTF8) { IsBackground = true };
            setter.Start();
            SpinWait.SpinUntil(() => setter.ThreadState.HasFlag(ThreadState.WaitSleepJoin));
            action();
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
