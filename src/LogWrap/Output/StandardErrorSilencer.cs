using System.Runtime.InteropServices;
using LogWrap.Terminals;
using Microsoft.Win32.SafeHandles;

namespace LogWrap.Output;

/// <summary>
/// Holds back the runtime's report of an unhandled exception. The runtime prints the report from native code after all
/// handlers have run, so the only way is to point standard error at the null device. <see cref="Console.Error"/> and
/// LogWrap's own output keep working, because they have their own copy of the stream.
/// </summary>
internal static class StandardErrorSilencer
{
    private const int Descriptor = (int)StandardStream.Error;
    private const int WindowsHandleId = -12;
    private const int WindowsWriteOnly = 1;
    private const uint ProtectFromClose = 2;

    /// <summary>Silences standard error, and then writes the report to its copy. Does nothing on failure.</summary>
    public static void SilenceAndWrite(ReadOnlySpan<byte> report)
    {
        // Console makes its copy on first use.
        _ = Console.Error;
        if (OperatingSystem.IsWindows())
        {
            using Stream error = Console.OpenStandardError();
            if (TrySilenceWindows())
            {
                error.Write(report);
            }
        }
        else if (UnixConsole.IsAvailable && TrySilenceUnix())
        {
            UnixConsole.Write(StandardStream.Error, report);
        }
    }

    private static bool TrySilenceUnix()
    {
        if (RuntimeDescriptors.MayHaveCopies && !RuntimeDescriptors.CanBeListed)
        {
            return false;
        }

        int? runtimeCopy = RuntimeDescriptors.MayHaveCopies ? RuntimeDescriptors.FindErrorCopy() : null;
        using SafeFileHandle nullDevice =
            File.OpenHandle("/dev/null", access: FileAccess.Write, share: FileShare.ReadWrite);
        int copy = Duplicate(Descriptor);
        if (copy < 0)
        {
            return false;
        }

        // LogWrap's output moves to the copy first, so that no other thread's record goes to the null device.
        UnixConsole.ErrorDescriptor = copy;
        return TrySilence(runtimeCopy ?? Descriptor) && TrySilence(Descriptor);

        bool TrySilence(int descriptor) => Duplicate((int)nullDevice.DangerousGetHandle(), descriptor) == descriptor;
    }

    // The runtime writes to the C library's descriptor or to the standard handle, so both are replaced. Replacing the
    // descriptor would close the old handle, which Console is using, so that handle is protected from closing first.
    private static bool TrySilenceWindows()
    {
        int nullDevice = CrtOpen("NUL", WindowsWriteOnly);
        bool isReplaced = nullDevice >= 0
            && SetHandleInformation(GetStdHandle(WindowsHandleId), ProtectFromClose, ProtectFromClose) != 0
            && CrtDuplicate(nullDevice, Descriptor) == 0;
        if (isReplaced)
        {
            _ = SetStdHandle(WindowsHandleId, CrtHandleOf(Descriptor));
        }

        return isReplaced;
    }

    [DllImport("libc", EntryPoint = "dup")]
    private static extern int Duplicate(int descriptor);

    [DllImport("libc", EntryPoint = "dup2")]
    private static extern int Duplicate(int descriptor, int replaced);

    [DllImport("ucrtbase.dll", EntryPoint = "_wopen", CallingConvention = CallingConvention.Cdecl)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int CrtOpen([MarshalAs(UnmanagedType.LPWStr)] string path, int flags);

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
