namespace LogWrap.Tests.Wrapping;

internal readonly record struct Line(int Start, string Text, int Indent, int Width);

internal static class Wrap
{
    public static List<Line> Lines(string text, int width, WrapOptions options = default) => Drain(TextWrap.Lines(text, width, options));

    public static List<Line> Drain(WrapEnumerator enumerator)
    {
        List<Line> lines = [];
        while (enumerator.MoveNext())
        {
            WrappedLine line = enumerator.Current;
            lines.Add(new Line(enumerator.Position.Start, line.Text.ToString(), line.Indent, line.Width));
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
