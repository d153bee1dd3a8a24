using System.Text;
using LogWrap.Buffers;
using LogWrap.Output;
using LogWrap.Records;
using LogWrap.Terminals;

namespace LogWrap;

/// <summary>Shows an unhandled exception as one folded record, in place of the runtime's own report.</summary>
public static class CrashReport
{
    private static readonly object Gate = new();
    private static int s_isInstalled;
    private static string? s_lastException;
    private static long s_reportCount;

    /// <summary>
    /// Makes an unhandled exception appear on standard error in the Pretty layout. Call this as the program's first
    /// line. Calling it again has no effect.
    /// </summary>
    /// <remarks>
    /// The report is shown only if standard error is a terminal, or <c>LOGWRAP_WIDTH</c> is a width or <c>soft</c>, and
    /// no debugger is attached. Otherwise, and if anything fails, the runtime prints its usual report. The exit code
    /// stays the same, a crash dump is still written, and the program's other handlers still run.
    /// </remarks>
    public static void Install()
    {
        if (TerminalSizeSource.HasConsole && Interlocked.Exchange(ref s_isInstalled, 1) == 0)
        {
            AppDomain.CurrentDomain.UnhandledException += OnUnhandledException;
        }
    }

    private static void OnUnhandledException(object sender, UnhandledExceptionEventArgs args)
    {
        // A second crashing thread waits here, because it would end the process in the middle of the first's report.
        lock (Gate)
        {
            try
            {
                // A host or a test can raise the event for an exception that does not end the process.
                if (args.IsTerminating)
                {
                    Report(args.ExceptionObject);
                }
            }
            catch (Exception)
            {
                // The runtime prints its own report instead.
                StandardErrorSilencer.Restore();
            }
        }
    }

    private static void Report(object exception)
    {
        // Several threads often crash in the same way at once.
        string? text = exception.ToString();
        if (StandardErrorSilencer.IsSilenced && text == s_lastException)
        {
            return;
        }

        // After an earlier report, standard error may still be the null device, which is no terminal.
        StandardErrorSilencer.Restore();
        var target = OutputTarget.ForStandardError();
        bool hasWidth = target.Width(requested: null) is not null;

        // COLUMNS gives a width too, but containers often set it, and a log collector needs the runtime's report.
        bool isForPeople = target.ReachesTerminal(WrapMode.Auto) || target.HasWidthVariable;
        if (!hasWidth || !isForPeople || TerminalEnvironment.IsDebuggerAttached())
        {
            return;
        }

        byte[] report = Render(text, target, Console.OutputEncoding);
        if (ConsoleOwner.HasStarted)
        {
            ConsoleOwner.Instance.OnCrash();
        }

        // An exception that was never thrown has been passed to the event by hand, and the runtime will not print it.
        bool isRaisedByHand = WaitPolicy.CanSurviveCrash && exception is Exception { StackTrace: null };
        if (isRaisedByHand || StandardErrorSilencer.TrySilence())
        {
            s_lastException = text;
            StandardErrorSilencer.Write(report);
            RestoreStandardErrorLater();
        }
    }

    private static void RestoreStandardErrorLater()
    {
        long report = ++s_reportCount;
        if (WaitPolicy.CanSurviveCrash)
        {
            new Thread(RestoreIfLatest) { IsBackground = true }.UnsafeStart();
        }

        void RestoreIfLatest()
        {
            Thread.Sleep(WaitPolicy.DefaultGracePeriodMilliseconds);
            lock (Gate)
            {
                if (report == s_reportCount)
                {
                    StandardErrorSilencer.Restore();
                }
            }
        }
    }

    private static byte[] Render(string? exception, OutputTarget target, Encoding encoding)
    {
        using var record = RecordBuilder.Rent(new RecordOptions
        {
            Target = target,
            Pretty = true,
            LongWords = LongWords.CutAtPunctuation,
            Color = target.UsesColor(ColorMode.Auto),
        });
        record.TryStartPretty(DateTimeOffset.Now, RecordLevel.Critical, category: null);
        record.AppendRows("Unhandled exception.", indent: 0);
        record.AppendRows(exception, indent: 0);
        using CharBuffer rows = record.Render(encoding, isPlain: false);
        return encoding.GetBytes(rows.Array, 0, rows.Length);
    }
}
