using System.Globalization;
using LogWrap.Ansi;
using LogWrap.Buffers;
using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>
/// Appends untrusted text to a draft. Characters that could control a terminal or reorder its text are replaced with a
/// visible form, such as <c>\u001B</c>.
/// </summary>
internal struct Escaper
{
    private const int EscapedLength = 6;
    public const char FirstStrongIsolate = '\u2068';
    private const char PopIsolate = '\u2069';

    // Each isolate that is left unclosed costs a pass over its line, so the nesting is limited.
    private const int MaxIsolateDepth = 8;

    // The number of bidi isolates still open on this line. They are escaped later if the line does not close them.
    private int _openIsolates;
    private TemplateLinkParser _linkParser;

    /// <summary>Returns the number of characters at the start of the text that need no escaping.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int SafeLength(ReadOnlySpan<char> text)
    {
        int index = PrintableAscii.Skip(text, 0);
        while (index < text.Length && !IsUnsafe(text[index]))
        {
            index = PrintableAscii.Skip(text, index + 1);
        }

        return index;
    }

    /// <returns>The number of input characters consumed, which is less than all of them if the draft is full.</returns>
    public int Append(RecordDraft draft, ReadOnlySpan<char> text, StyleHandling styles)
    {
        int index = 0;
        for (int taken = 1; taken > 0 && index < text.Length; index += taken)
        {
            taken = AppendNext(draft, text[index..], styles);
        }

        return index;
    }

    /// <summary>Ends a block. An unfinished link stays as escaped text, and unclosed isolates are escaped.</summary>
    public void EndBlock(RecordDraft draft)
    {
        _linkParser = default;
        if (_openIsolates > 0)
        {
            EscapeOpenIsolates(draft);
        }
    }

    // The two ranges are the bidi embeddings and overrides, and the bidi isolates.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsUnsafe(char c) => char.IsControl(c)
        ? c is not ('\t' or '\n' or '\r')
        : c is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or VisibleSpace.Character;

    private static void WriteEscaped(char c, Span<char> destination)
    {
        @"\u".CopyTo(destination);
        ((int)c).TryFormat(destination[2..], out _, "X4", CultureInfo.InvariantCulture);
    }

    /// <summary>Appends the safe characters, escape sequence or control character that starts the text.</summary>
    /// <returns>The number of characters consumed, or 0 if the draft is full.</returns>
    private int AppendNext(RecordDraft draft, ReadOnlySpan<char> text, StyleHandling styles)
    {
        int safeLength = SafeLength(text);
        if (safeLength > 0)
        {
            return AppendSafe(draft, text[..safeLength]);
        }

        int linkLength = styles == StyleHandling.Layout ? _linkParser.Append(draft, text) : 0;
        if (linkLength > 0)
        {
            return linkLength;
        }

        int style = styles == StyleHandling.Escape ? 0 : EscapeSequence.StyleLength(text);
        if (style > 0)
        {
            return styles == StyleHandling.Drop || draft.TryAppendEmbeddedStyle(text[..style]) ? style : 0;
        }

        bool isColoredMessage = styles is StyleHandling.Keep or StyleHandling.Drop;
        int ignoredLength = isColoredMessage ? EscapeSequence.CompanionLength(text) : 0;
        if (ignoredLength > 0)
        {
            return ignoredLength;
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

    // Localisation libraries put U+2068 and U+2069 around names. A balanced pair of these bidi isolates is allowed,
    // because it cannot reorder any text outside it.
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
            WriteEscaped(c, draft.Text.Extend(EscapedLength));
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
                WriteEscaped(c, draft.Widen(index, EscapedLength));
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
