namespace LogWrap.Reading;

/// <summary>A frame's method name, split into its type and member, without compiler-generated types.</summary>
internal ref struct MethodName
{
    private const string VisualBasicStateMachine = "VB$StateMachine_";

    // The namespace prefixes of .NET's own interfaces. A program's namespace may contain System or Microsoft too.
    private static readonly string[] DotNetInterfaces =
    [
        "System.IDisposable", "System.IAsyncDisposable", "System.IComparable", "System.IEquatable",
        "System.IObserver", "System.IObservable",
        "System.IFormattable", "System.IConvertible", "System.IServiceProvider", "System.Collections.", "System.Linq.",
        "System.Threading.", "System.Runtime.", "System.ComponentModel.", "System.Data.", "Microsoft.Extensions.",
        "Microsoft.AspNetCore.", "Microsoft.EntityFrameworkCore.",
    ];

    private int _shortTypeStart;

    /// <summary>The full name of the type declared in source. It is a prefix of the frame's method text.</summary>
    public ReadOnlySpan<char> Type
    {
        readonly get;
        private set
        {
            field = value;
            _shortTypeStart = DottedName.LastPartStart(value);
        }
    }

    public ReadOnlySpan<char> Member { get; private set; }

    /// <summary>Whether the frame is an F# closure inside the member, such as <c>load@10-1.Invoke</c>.</summary>
    public bool IsClosure { get; private set; }

    /// <summary>Whether the member gets or sets a property or an indexer.</summary>
    public readonly bool IsAccessor => NamesAccessor(Member);

    /// <summary>Whether the type is an interface whose implementing class is hidden in the namespace.</summary>
    public bool IsUnresolvedInterface { get; private set; }

    /// <summary>The namespace. It includes any enclosing types, which look the same in a frame's text.</summary>
    public readonly ReadOnlySpan<char> Namespace => Type[..Math.Max(0, _shortTypeStart - 1)];

    public readonly ReadOnlySpan<char> ShortType => Type[_shortTypeStart..];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static MethodName Of(FrameSignature signature)
    {
        ReadOnlySpan<char> method = signature.Method;
        if (signature.Prefix is "new" or "static")
        {
            return new MethodName { Type = method, Member = signature.Prefix is "new" ? ".ctor" : ".cctor" };
        }

        // A constructor's name starts with a dot of its own, as in "Shop.Order..ctor".
        int member = DottedName.LastPartStart(method);
        member -= method[..member].EndsWith("..") ? 1 : 0;
        var name = new MethodName { Type = method[..Math.Max(0, member - 1)], Member = method[member..] };
        name.RemoveGeneratedTypes();
        name.RemoveInterface();
        return name;
    }

    public static bool NamesAccessor(ReadOnlySpan<char> member) => member is ['g' or 's', 'e', 't', '_', _, ..];

    private static ReadOnlySpan<char> Outer(ReadOnlySpan<char> name) =>
        name[..Math.Max(0, DottedName.LastPartStart(name) - 1)];

    // A state machine's type is named after its method, as in "Orders.<Save>d__3.MoveNext", so it becomes the member. A
    // closure's type, as in "Orders.<>c", is replaced by the type that contains it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RemoveGeneratedTypes()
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
        else if (type.IndexOf('@') > 0)
        {
            Member = type[..type.IndexOf('@')];
            IsClosure = true;
            Type = Namespace;
        }

        while (ShortType is ['<', ..] or ['V', 'B', '$', ..] || ShortType.StartsWith("_Closure$"))
        {
            Type = Namespace;
        }
    }

    /// <summary>
    /// Removes the interface from an explicit implementation, if it is certain where the class ends. That holds for
    /// .NET's interfaces, as in <c>Shop.Cart.System.IDisposable.Dispose</c>, and for a class that is named after its
    /// interface, as in <c>Shop.SqlStore.Shop.IStore.Save</c>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RemoveInterface()
    {
        bool isInterface = ShortType is ['I', >= 'A' and <= 'Z', >= 'a' and <= 'z', ..] and not ['I', 'P', 'v', ..];
        IsUnresolvedInterface = isInterface && !Namespace.IsEmpty;
        for (ReadOnlySpan<char> name = Namespace; IsUnresolvedInterface && !Outer(name).IsEmpty; name = Outer(name))
        {
            ReadOnlySpan<char> interfaceName = Type[DottedName.LastPartStart(name)..];
            if (IsDotNetInterface(interfaceName) || IsNamedAfterInterface(Outer(name), DottedName.LastPart(name)))
            {
                Type = Outer(name);
                IsUnresolvedInterface = false;
            }
        }
    }

    private readonly bool IsNamedAfterInterface(ReadOnlySpan<char> className, ReadOnlySpan<char> interfaceRoot)
    {
        int end = ShortType.IndexOfAny('<', '`');
        ReadOnlySpan<char> shortName = end > 0 ? ShortType[..end] : ShortType;
        return interfaceRoot.SequenceEqual(Type[..Type.IndexOfAny('.', '+')]) && className.EndsWith(shortName[1..]);
    }

    private static bool IsDotNetInterface(ReadOnlySpan<char> fullName)
    {
        foreach (string start in DotNetInterfaces)
        {
            if (fullName.StartsWith(start))
            {
                return true;
            }
        }

        return false;
    }
}
