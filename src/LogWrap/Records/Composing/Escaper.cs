using System.Buffers;
using System.Globalization;
using LogWrap.Ansi;
using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>
/// Appends any text to a draft. What could drive a terminal, or reorder its text, is shown as <c>\u001B</c> and the
/// like.
/// </summary>
internal struct Escaper
{
    private const int EscapedLength = 6;
    public const char FirstStrongIsolate = '\u2068';
    private const char PopIsolate = '\u2069';

    // Each one that is left open costs a pass over its line.
    private const int MaxIsolateDepth = 8;

    // The controls but tab, LF and CR; the bidi embeddings, overrides and isolates; and our solid space.
    private static readonly SearchValues<char> Unsafe = SearchValues.Create(
        "\x00\x01\x02\x03\x04\x05\x06\x07\x08\x0B\x0C\x0E\x0F"
        + "\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1A\x1B\x1C\x1D\x1E\x1F\x7F"
        + "\x80\x81\x82\x83\x84\x85\x86\x87\x88\x89\x8A\x8B\x8C\x8D\x8E\x8F"
        + "\x90\x91\x92\x93\x94\x95\x96\x97\x98\x99\x9A\x9B\x9C\x9D\x9E\x9F"
        + "\u202A\u202B\u202C\u202D\u202E\u2066\u2067\u2068\u2069\uFDD0");

    // The isolates on this line that have been let through in the hope that it closes them.
    private int _openIsolates;
    private TemplateLinkParser _link;

    /// <summary>How many characters at the start of the text need no escaping.</summary>
    public static int SafeLength(ReadOnlySpan<char> text) =>
        text.IndexOfAny(Unsafe) is >= 0 and int length ? length : text.Length;

    /// <returns>The characters that there was room for.</returns>
    public int Append(RecordDraft draft, ReadOnlySpan<char> text, StyleHandling styles)
    {
        int index = 0;
        while (index < text.Length && AppendPiece(draft, text[index..], styles) is > 0 and int taken)
        {
            index += taken;
        }

        return index;
    }

    /// <summary>Forgets what the block left open, and escapes it.</summary>
    public void EndBlock(RecordDraft draft)
    {
        _link = default;
        if (_openIsolates > 0)
        {
            EscapeOpenIsolates(draft);
        }
    }

    private static void Spell(char c, Span<char> destination)
    {
        @"\u".CopyTo(destination);
        ((int)c).TryFormat(destination[2..], out _, "X4", CultureInfo.InvariantCulture);
    }

    /// <summary>Appends the safe run, the sequence or the control that the text starts with.</summary>
    /// <returns>The characters that were taken; 0 if there is no room.</returns>
    private int AppendPiece(RecordDraft draft, ReadOnlySpan<char> text, StyleHandling styles)
    {
        if (SafeLength(text) is > 0 and int safe)
        {
            return AppendSafe(draft, text[..safe]);
        }

        if (styles == StyleHandling.Layout && _link.Append(draft, text) is > 0 and int link)
        {
            return link;
        }

        if (styles != StyleHandling.Escape && EscapeSequence.StyleLength(text) is > 0 and int style)
        {
            return styles == StyleHandling.Drop || draft.TryAppendEmbeddedStyle(text[..style]) ? style : 0;
        }

        bool isColoredMessage = styles is StyleHandling.Keep or StyleHandling.Drop;
        if (isColoredMessage && EscapeSequence.CompanionLength(text) is > 0 and int idle)
        {
            return idle;
        }

        return draft.RemainingLength < EscapedLength ? 0 : AppendControl(draft, text[0]);
    }

    private int AppendSafe(RecordDraft draft, ReadOnlySpan<char> text)
    {
        int lineEnd = _openIsolates > 0 ? LineEnds.IndexIn(text) : -1;
        if (lineEnd == 0)
        {
            EscapeOpenIsolates(draft);
        }

        text = lineEnd > 0 ? text[..lineEnd] : text;
        int taken = Math.Clamp(draft.RemainingLength, 0, text.Length);
        bool splitsPair = taken > 0 && taken < text.Length && char.IsHighSurrogate(text[taken - 1]);
        taken -= splitsPair ? 1 : 0;
        draft.Text.Append(text[..taken]);
        return taken;
    }

    // A balanced pair of these isolates is what localisation puts round a name, and can reorder nothing outside it.
    private int AppendControl(RecordDraft draft, char c)
    {
        bool opens = c == FirstStrongIsolate && _openIsolates < MaxIsolateDepth;
        bool closes = c == PopIsolate && _openIsolates > 0;
        if (opens || closes)
        {
            _openIsolates += opens ? 1 : -1;
            draft.Text.Append(c);
        }
        else
        {
            Spell(c, draft.Text.Extend(EscapedLength));
        }

        return 1;
    }

    private void EscapeOpenIsolates(RecordDraft draft)
    {
        int closed = 0;
        for (int index = draft.Text.Length - 1; _openIsolates > 0 && index >= draft.OpenBlock.Start; index--)
        {
            char c = draft.Text[index];
            if (c == FirstStrongIsolate && closed == 0)
            {
                Spell(c, draft.Widen(index, EscapedLength));
                _openIsolates--;
            }
            else
            {
                closed += c == PopIsolate ? 1 : c == FirstStrongIsolate ? -1 : 0;
            }
        }

        _openIsolates = 0;
    }
}
