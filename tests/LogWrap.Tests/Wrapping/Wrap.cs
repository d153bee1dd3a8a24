namespace LogWrap.Tests.Wrapping;

internal readonly record struct InputLine(int Start, string Text, int Indent, int Width);

internal static class Wrap
{
    public static List<InputLine> Lines(string text, int width, WrapOptions options = default) => Drain(TextWrap.Lines(text, width, options));

    public static List<InputLine> Drain(WrapEnumerator enumerator)
    {
        List<InputLine> lines = [];
        while (enumerator.MoveNext())
        {
            WrappedLine line = enumerator.Current;
            lines.Add(new InputLine(enumerator.Position.Start, line.Text.ToString(), line.Indent, line.Width));
        }

        return lines;
    }

    public static string Written(string text, int width, WrapOptions options = default)
    {
        using var writer = new StringWriter { NewLine = "\n" };
        TextWrap.Write(writer, text, width, options);
        return writer.ToString();
    }
}
