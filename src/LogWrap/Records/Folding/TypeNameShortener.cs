using LogWrap.Buffers;
using LogWrap.Reading;

namespace LogWrap.Records;

/// <summary>Drops the namespaces of a record's type names, except for the parts that tell two types apart.</summary>
internal struct TypeNameShortener(Record record) : IDisposable
{
    // Every name that is shortened is compared with all the stored names, so their number is limited.
    private const int MaxNames = 128;

    private PooledBuffer<(int Start, int End, bool IsFromFrame)> _names = new();

    public void AddAll(in StackTraceLines lines)
    {
        for (int index = 0; index < lines.Count && _names.Length < MaxNames; index++)
        {
            if (lines[index].Kind is StackTraceLineKind.OwnFrame or StackTraceLineKind.KeptFrame)
            {
                Add(MethodName.Of(lines.FrameAt(index).Signature).Type, isFromFrame: true);
            }
            else if (lines[index].Kind == StackTraceLineKind.Header)
            {
                ExceptionHeader header = lines.HeaderAt(index);
                Add(lines.TextOf(index)[header.Start..header.End], isFromFrame: false);
            }
        }
    }

    /// <summary>Returns the start of the shortest ending of a dotted name that no other stored name shares.</summary>
    public readonly int ShortStart(ReadOnlySpan<char> type)
    {
        int start = DottedName.LastPartStart(type);
        foreach ((int from, int to, _) in _names.Span)
        {
            ReadOnlySpan<char> other = record.Text[from, to];
            if (start > 0 && EndsInParts(other, type[start..]) && !other.SequenceEqual(type))
            {
                start = DottedName.LastPartStart(type[..(SharedPartsStart(type, other, start) - 1)]);
            }
        }

        return start;
    }

    /// <summary>
    /// Whether everything before an exception type's own name is certainly its namespace. A template such as
    /// <c>{Message}{Exception}</c> joins the message's last word to it, as in <c>Failed.System.IO.IOException</c>. So
    /// the name must start with a library's or a frame's root namespace, and no such root may start again inside it.
    /// </summary>
    public readonly bool HasCertainNamespace(ReadOnlySpan<char> type, IReadOnlyList<string> foldedNamespaces)
    {
        ReadOnlySpan<char> typeNamespace = type[..DottedName.LastPartStart(type)];
        var roots = new RootSearch(typeNamespace);
        foreach ((int from, int to, bool isFromFrame) in _names.Span)
        {
            ReadOnlySpan<char> frameType = isFromFrame ? record.Text[from, to] : [];
            if (frameType.StartsWith(typeNamespace))
            {
                return true;
            }

            roots.LookFor(frameType);
        }

        roots.LookFor(KnownLibraries.Namespaces);
        roots.LookFor(foldedNamespaces);
        return roots.IsFoundOnlyAtStart;
    }

    public void Dispose() => _names.Dispose();

    /// <summary>Returns where the trailing parts that two names share begin. The first part never counts.</summary>
    private static int SharedPartsStart(ReadOnlySpan<char> type, ReadOnlySpan<char> other, int start)
    {
        for (int length = type.Length - start + 1; length <= Math.Min(type.Length, other.Length + 1); length++)
        {
            bool endsPart = length > other.Length || other[^length] is '.' or '+';
            start = endsPart && type[^length] is '.' or '+' ? type.Length - length + 1 : start;
            if (length > other.Length || type[^length] != other[^length])
            {
                break;
            }
        }

        return start;
    }

    private static bool EndsInParts(ReadOnlySpan<char> name, ReadOnlySpan<char> parts) =>
        name.EndsWith(parts) && name[..^parts.Length] is [] or [.., '.' or '+'];

    /// <summary>Stores a type name if it is new. The name must be a slice of the record's text.</summary>
    private void Add(ReadOnlySpan<char> type, bool isFromFrame)
    {
        foreach ((int from, int to, _) in _names.Span)
        {
            if (record.Text[from, to].SequenceEqual(type))
            {
                return;
            }
        }

        if (record.Text.Span.Overlaps(type, out int start))
        {
            _names.Append((start, start + type.Length, isFromFrame));
        }
    }

    /// <summary>Finds where the first parts of other dotted names occur in a namespace that ends with a dot.</summary>
    private ref struct RootSearch(ReadOnlySpan<char> typeNamespace)
    {
        private readonly ReadOnlySpan<char> _namespace = typeNamespace;
        private bool _isAtStart;
        private bool _isInside;

        public readonly bool IsFoundOnlyAtStart => _isAtStart && !_isInside;

        public void LookFor(IReadOnlyList<string> names)
        {
            for (int index = 0; index < names.Count; index++)
            {
                LookFor(names[index]);
            }
        }

        public void LookFor(ReadOnlySpan<char> name)
        {
            ReadOnlySpan<char> root = name.Before(name.IndexOf('.'));
            int index = root.IsEmpty ? -1 : _namespace.LastIndexOf(root);
            for (; index >= 0; index = _namespace[..index].LastIndexOf(root))
            {
                bool endsPart = _namespace[(index + root.Length)..] is ['.' or '+', ..];
                _isAtStart |= endsPart && index == 0;
                _isInside |= endsPart && index > 0;
            }
        }
    }
}
