namespace LogWrap.Reading;

/// <summary>A frame's method in its parts, less the types that a compiler has made for it.</summary>
internal ref struct MethodName
{
    private const string VisualBasicStateMachine = "VB$StateMachine_";

    private int _shortStart;

    /// <summary>The type that the programmer wrote, with its namespace. It is the start of the frame's text.</summary>
    public ReadOnlySpan<char> Type
    {
        readonly get;
        private set
        {
            field = value;
            _shortStart = DottedName.LastPartStart(value);
        }
    }

    public ReadOnlySpan<char> Member { get; private set; }

    /// <summary>Whether it is an F# closure inside the member.</summary>
    public bool IsClosure { get; private set; }

    /// <summary>Whether the type is an interface, whose class is somewhere in what looks like its namespace.</summary>
    public bool HidesClass { get; private set; }

    /// <summary>As far as the text tells: nested types look like a part of it.</summary>
    public readonly ReadOnlySpan<char> Namespace => Type[..Math.Max(0, _shortStart - 1)];

    public readonly ReadOnlySpan<char> ShortType => Type[_shortStart..];

    public static MethodName Of(FrameSignature signature)
    {
        ReadOnlySpan<char> method = signature.Method;
        if (signature.Prefix is "new" or "static")
        {
            return new MethodName { Type = method, Member = signature.Prefix is "new" ? ".ctor" : ".cctor" };
        }

        // A constructor's name starts with a dot of its own.
        int member = DottedName.LastPartStart(method);
        member -= method[..member].EndsWith("..") ? 1 : 0;
        var name = new MethodName { Type = method[..Math.Max(0, member - 1)], Member = method[member..] };
        name.LeaveCompilersTypes();
        name.LeaveInterface();
        return name;
    }

    private static ReadOnlySpan<char> Outer(ReadOnlySpan<char> name) =>
        name[..Math.Max(0, DottedName.LastPartStart(name) - 1)];

    // A state machine's type bears its method's name, and a closure's only stands in for the type around it.
    private void LeaveCompilersTypes()
    {
        ReadOnlySpan<char> type = ShortType;
        if (Member is "MoveNext" && type is ['<', not '>', ..])
        {
            Member = type;
        }
        else if (type.StartsWith(VisualBasicStateMachine))
        {
            ReadOnlySpan<char> numbered = type[VisualBasicStateMachine.Length..];
            Member = numbered[(numbered.IndexOf('_') + 1)..];
        }
        else if (type.IndexOf('@') is > 0 and int line)
        {
            Member = type[..line];
            IsClosure = true;
            Type = Namespace;
        }

        while (ShortType is ['<', ..] or ['V', 'B', '$', ..] || ShortType.StartsWith("_Closure$"))
        {
            Type = Namespace;
        }
    }

    /// <summary>
    /// An explicit implementation is named after its interface, whose namespace follows the class. That starts as the
    /// class's own does, or as .NET's.
    /// </summary>
    private void LeaveInterface()
    {
        HidesClass = ShortType is ['I', >= 'A' and <= 'Z', >= 'a' and <= 'z', ..] && !Namespace.IsEmpty;
        ReadOnlySpan<char> root = HidesClass ? Type[..Type.IndexOfAny('.', '+')] : [];
        for (ReadOnlySpan<char> name = Namespace; HidesClass && !Outer(name).IsEmpty; name = Outer(name))
        {
            ReadOnlySpan<char> last = DottedName.LastPart(name);
            if ((last.SequenceEqual(root) || IsOfDotNet(last)) && !IsOfDotNet(DottedName.LastPart(Outer(name))))
            {
                Type = Outer(name);
                HidesClass = false;
            }
        }
    }

    private static bool IsOfDotNet(ReadOnlySpan<char> part) => part is "System" or "Microsoft";
}
