using System.Text;

namespace LogWrap.Output;

/// <summary>
/// Stands in for <see cref="Console.Out"/>, and for <see cref="Console.Error"/> if that is a terminal, until disposed
/// of.
/// </summary>
internal sealed class ConsoleCapture : IDisposable
{
    private readonly TextWriter _out = Console.Out;
    private readonly TextWriter _error = Console.Error;
    private readonly TextWriter _capturedOut;
    private readonly TextWriter? _capturedError;

    public ConsoleCapture(Handler handler)
    {
        Console.SetOut(new Interceptor(_out, handler));
        _capturedOut = Console.Out;
        if (!Console.IsErrorRedirected)
        {
            Console.SetError(new Interceptor(_error, handler));
            _capturedError = Console.Error;
        }
    }

    /// <summary>Receives what the program wrote, and the writer that it would have gone to.</summary>
    public delegate void Handler(ReadOnlySpan<char> text, TextWriter original);

    /// <summary>Puts the original writers back, unless the program has set its own since.</summary>
    public void Dispose()
    {
        if (Console.Out == _capturedOut)
        {
            Console.SetOut(_out);
        }

        if (Console.Error == _capturedError)
        {
            Console.SetError(_error);
        }
    }

    private sealed class Interceptor(TextWriter original, Handler handler) : TextWriter(original.FormatProvider)
    {
        public override Encoding Encoding => original.Encoding;

        public override void Write(ReadOnlySpan<char> buffer) => handler(buffer, original);

        public override void Write(char value) => handler([value], original);

        public override void Write(string? value) => handler(value, original);

        public override void Write(char[] buffer, int index, int count) =>
            handler(buffer.AsSpan(index, count), original);
    }
}
