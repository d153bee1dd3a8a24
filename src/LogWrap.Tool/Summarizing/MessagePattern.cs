using System.Text;

namespace LogWrap.Tool.Summarizing;

/// <summary>What the messages of a group have in common. Only a segment that has really varied is masked.</summary>
internal sealed class MessagePattern
{
    private const string Mask = "*";

    // The text of each segment, or null if it has varied.
    private readonly string?[] _texts;
    private readonly bool[] _followsSpace;

    public MessagePattern(ReadOnlySpan<char> line, List<MessageSegment> segments)
    {
        (_texts, _followsSpace) = (new string?[segments.Count], new bool[segments.Count]);
        for (int index = 0; index < segments.Count; index++)
        {
            _texts[index] = line[segments[index].Start..segments[index].End].ToString();
            _followsSpace[index] = index > 0 && segments[index - 1].End < segments[index].Start;
        }
    }

    /// <summary>Adds a message that has the same number of segments.</summary>
    public void Add(ReadOnlySpan<char> line, List<MessageSegment> segments)
    {
        for (int index = 0; index < _texts.Length; index++)
        {
            if (_texts[index] is string text && !line[segments[index].Start..segments[index].End].SequenceEqual(text))
            {
                _texts[index] = null;
            }
        }
    }

    /// <summary>Adds the messages of a pattern that has the same number of segments.</summary>
    public void Add(MessagePattern other)
    {
        for (int index = 0; index < _texts.Length; index++)
        {
            _texts[index] = _texts[index] == other._texts[index] ? _texts[index] : null;
        }
    }

    public override string ToString()
    {
        var text = new StringBuilder();
        for (int index = 0; index < _texts.Length; index++)
        {
            text.Append(_followsSpace[index] ? " " : "").Append(_texts[index] ?? Mask);
        }

        return text.ToString();
    }
}
