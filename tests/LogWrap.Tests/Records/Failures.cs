using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace LogWrap.Tests.Records;

/// <summary>Throws from each kind of method that the compiler renames. Nothing is inlined, so that every frame is there.</summary>
internal sealed class Failures : IDisposable
{
    private const MethodImplOptions Framed = MethodImplOptions.NoInlining | MethodImplOptions.NoOptimization;

    [MethodImpl(Framed)]
    public Failures(int id) => _ = id > 0 ? throw Error() : 0;

    public static int Total
    {
        [MethodImpl(Framed)]
        get => throw Error();
    }

    [MethodImpl(Framed)]
    public static void Plain(int id, string[] names, ref long count, List<bool> flags, Dictionary<int, int> map) => throw Error();

    public static async Task SaveAsync(int id)
    {
        await Task.Yield();
        throw Error();
    }

    public static void Lambda(int captured) => new List<int> { 1 }.ForEach([MethodImpl(Framed)] (item) => throw Error(captured));

    public static Task AsyncLambda() => Task.Run(async () =>
    {
        await Task.Yield();
        throw Error();
    });

    public static void Local()
    {
        Check(1.5);

        [MethodImpl(Framed)]
        static void Check(double limit) => throw Error();
    }

    public static IEnumerable<int> Items(int count)
    {
        yield return count;
        throw Error();
    }

    [MethodImpl(Framed)]
    public static void Generic<TKey, TValue>(TKey key) => throw Error();

    [MethodImpl(Framed)]
    public static void Nested()
    {
        try
        {
            _ = int.Parse("x", provider: null);
        }
        catch (FormatException inner)
        {
            throw new InvalidOperationException("outer", inner);
        }
    }

    [MethodImpl(Framed)]
    public static void Rethrow(Exception error) => ExceptionDispatchInfo.Throw(error);

    [MethodImpl(Framed)]
    public static int Descend(int depth) => depth == 0 ? throw Error() : Descend(depth - 1) + 1;

    [MethodImpl(Framed)]
    public static int Ping(int depth) => depth == 0 ? throw Error() : Pong(depth) + 1;

    [MethodImpl(Framed)]
    public static void Saying(string message) => throw new InvalidOperationException(message);

    [MethodImpl(Framed)]
    void IDisposable.Dispose() => throw Error();

    [MethodImpl(Framed)]
    private static int Pong(int depth) => Ping(depth - 1) + 1;

    private static InvalidOperationException Error(int number = 0) => new($"failure {number}");

    internal static class Box<T>
    {
        [MethodImpl(Framed)]
        public static void Put(T item) => throw Error();
    }
}
