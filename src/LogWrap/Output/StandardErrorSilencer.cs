using System.Runtime.InteropServices;
using LogWrap.Terminals;
using Microsoft.Win32.SafeHandles;

namespace LogWrap.Output;

/// <summary>
/// Holds back the runtime's report of an unhandled exception. The runtime prints the report from native code after all
/// handlers have run, so the only way is to point standard error at the null device. <see cref="Console.Error"/> and
/// LogWrap's own output keep working, because they have their own copy of the stream. This class is not thread-safe.
/// </summary>
internal static class StandardErrorSilencer
{
    private const int Descriptor = (int)StandardStream.Error;
    private const int WindowsHandleId = -12;
    private const int WindowsWriteOnly = 1;
    private const uint ProtectFromClose = 2;

    private static Stream? s_windowsError;
    private static Action? s_restore;

    public static bool IsSilenced => s_restore is not null;

    public static bool TrySilence()
    {
        // Console makes its copy on first use.
        _ = Console.Error;
        s_restore ??= OperatingSystem.IsWindows() ? SilenceWindows() : SilenceUnix();
        return IsSilenced;
    }

    public static void Restore()
    {
        s_restore?.Invoke();
        s_restore = null;
    }

    /// <summary>Writes to the real standard error, even while it is silenced.</summary>
    public static void Write(ReadOnlySpan<byte> report)
    {
        if (OperatingSystem.IsWindows())
        {
            WindowsError().Write(report);
        }
        else
        {
            UnixConsole.Write(StandardStream.Error, report);
        }
    }

    private static Stream WindowsError() => s_windowsError ??= Console.OpenStandardError();

    /// <returns>The action that restores standard error, or null on failure.</returns>
    private static Action? SilenceUnix()
    {
        if (!UnixConsole.IsAvailable || (RuntimeDescriptors.MayHaveCopies && !RuntimeDescriptors.CanBeListed))
        {
            return null;
        }

        int? runtimeCopy = RuntimeDescriptors.MayHaveCopies ? RuntimeDescriptors.FindErrorCopy() : null;
        using SafeFileHandle nullDevice =
            File.OpenHandle("/dev/null", access: FileAccess.Write, share: FileShare.ReadWrite);
        int copy = UnixConsole.ErrorDescriptor == Descriptor ? Duplicate(Descriptor) : UnixConsole.ErrorDescriptor;
        if (copy < 0)
        {
            return null;
        }

        // LogWrap's output moves to the copy first, so that no other thread's record goes to the null device.
        UnixConsole.ErrorDescriptor = copy;
        bool isReplaced = TryReplace(runtimeCopy ?? Descriptor) && TryReplace(Descriptor);
        return isReplaced ? () => _ = Duplicate(copy, Descriptor) : null;

        bool TryReplace(int descriptor) => Duplicate((int)nullDevice.DangerousGetHandle(), descriptor) == descriptor;
    }

    // The runtime writes to the C library's descriptor or to the standard handle, so both are replaced. Replacing the
    // descriptor would close the old handle, which Console is using, so that handle is protected from closing first.
    private static Action? SilenceWindows()
    {
        _ = WindowsError();
        int copy = CrtDuplicate(Descriptor);
        return copy >= 0 && TryReplaceWith(CrtOpen("NUL", WindowsWriteOnly)) ? () => TryReplaceWith(copy) : null;

        static bool TryReplaceWith(int source) =>
            source >= 0
            && SetHandleInformation(GetStdHandle(WindowsHandleId), ProtectFromClose, ProtectFromClose) != 0
            && CrtDuplicate(source, Descriptor) == 0
            && SetStdHandle(WindowsHandleId, CrtHandleOf(Descriptor)) != 0;
    }

    [DllImport("libc", EntryPoint = "dup")]
    private static extern int Duplicate(int descriptor);

    [DllImport("libc", EntryPoint = "dup2")]
    private static extern int Duplicate(int descriptor, int replaced);

    [DllImport("ucrtbase.dll", EntryPoint = "_wopen", CallingConvention = CallingConvention.Cdecl)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int CrtOpen([MarshalAs(UnmanagedType.LPWStr)] string path, int flags);

    [DllImport("ucrtbase.dll", EntryPoint = "_dup", CallingConvention = CallingConvention.Cdecl)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int CrtDuplicate(int descriptor);

    [DllImport("ucrtbase.dll", EntryPoint = "_dup2", CallingConvention = CallingConvention.Cdecl)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int CrtDuplicate(int descriptor, int replaced);

    [DllImport("ucrtbase.dll", EntryPoint = "_get_osfhandle", CallingConvention = CallingConvention.Cdecl)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern nint CrtHandleOf(int descriptor);

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern nint GetStdHandle(int which);

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int SetStdHandle(int which, nint handle);

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int SetHandleInformation(nint handle, uint mask, uint flags);
}
