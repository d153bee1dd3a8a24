namespace LogWrap.Testing;

/// <summary>An object, and an exception, whose text comes from a test's own code.</summary>
internal sealed class Unruly(Func<string> toString) : Exception
{
    public static Unruly Throwing => new(() => throw new InvalidOperationException("no text"));

    public static Unruly Saying(string text) => new(() => text);

    public override string ToString() => toString();
}
