//! What differs between Linux on one processor and on another.

/// A system call, whatever its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Call {
    Access,
    Chdir,
    ClockGettime,
    ClockGettime64,
    Close,
    Exit,
    Fstat,
    Getcwd,
    Getdents64,
    Getpid,
    Getrandom,
    Getrlimit,
    Gettimeofday,
    Ioctl,
    Llseek,
    Lseek,
    Madvise,
    Mkdir,
    Mmap,
    Mprotect,
    Munmap,
    Open,
    Read,
    Rename,
    Rmdir,
    Sigaction,
    Sigaltstack,
    Sigprocmask,
    Stat,
    Statx,
    Sysinfo,
    Unlink,
    Write,
}

/// The size of a file's status record, and the offsets of the fields that are filled in.
pub(crate) struct StatusLayout {
    pub length: usize,
    /// The offset and the width.
    pub mode: (u64, usize),
    pub size: u64,
    /// The offset and the width of the seconds.
    pub modified: (u64, usize),
}

/// A target's word, byte order, system-call numbers and constants.
pub struct Abi {
    /// In bytes.
    pub word: usize,
    pub big_endian: bool,
    /// Where the process's addresses end.
    pub top: u64,
    pub(crate) call: fn(u64) -> Option<Call>,
    pub(crate) status: StatusLayout,
    pub(crate) o_directory: u64,
    /// The `ioctl` that succeeds only on a terminal.
    pub tcgets: u64,
    pub(crate) termios_length: usize,
}

impl Abi {
    pub const POWERPC: Abi = Abi {
        word: 4,
        big_endian: true,
        top: 0xc000_0000,
        call: powerpc_call,
        status: StatusLayout { length: 104, mode: (16, 4), size: 48, modified: (80, 4) },
        o_directory: 0o40000,
        tcgets: 0x402c_7413,
        termios_length: 44,
    };

    pub const X86_64: Abi = Abi {
        word: 8,
        big_endian: false,
        top: 0x7fff_ffff_f000,
        call: x86_64_call,
        status: StatusLayout { length: 144, mode: (24, 4), size: 48, modified: (88, 8) },
        o_directory: 0o200000,
        tcgets: 0x5401,
        termios_length: 36,
    };

    /// The low word of `value`, extended with zeroes.
    pub fn unsigned(&self, value: u64) -> u64 {
        value & (u64::MAX >> (64 - 8 * self.word))
    }

    /// The low word of `value`, extended with its sign.
    pub fn signed(&self, value: u64) -> i64 {
        let unused = 64 - 8 * self.word;
        (value << unused) as i64 >> unused
    }
}

fn powerpc_call(number: u64) -> Option<Call> {
    Some(match number {
        1 | 234 => Call::Exit,
        3 => Call::Read,
        4 => Call::Write,
        5 => Call::Open,
        6 => Call::Close,
        10 => Call::Unlink,
        12 => Call::Chdir,
        19 => Call::Lseek,
        20 => Call::Getpid,
        33 => Call::Access,
        38 => Call::Rename,
        39 => Call::Mkdir,
        40 => Call::Rmdir,
        54 => Call::Ioctl,
        78 => Call::Gettimeofday,
        // `mmap2` differs only in the unit of a file's offset.
        90 | 192 => Call::Mmap,
        91 => Call::Munmap,
        116 => Call::Sysinfo,
        125 => Call::Mprotect,
        140 => Call::Llseek,
        173 => Call::Sigaction,
        174 => Call::Sigprocmask,
        182 => Call::Getcwd,
        185 => Call::Sigaltstack,
        190 => Call::Getrlimit,
        195 => Call::Stat,
        197 => Call::Fstat,
        202 => Call::Getdents64,
        205 => Call::Madvise,
        246 => Call::ClockGettime,
        359 => Call::Getrandom,
        383 => Call::Statx,
        403 => Call::ClockGettime64,
        _ => return None,
    })
}

fn x86_64_call(number: u64) -> Option<Call> {
    Some(match number {
        0 => Call::Read,
        1 => Call::Write,
        2 => Call::Open,
        3 => Call::Close,
        4 => Call::Stat,
        5 => Call::Fstat,
        8 => Call::Lseek,
        9 => Call::Mmap,
        10 => Call::Mprotect,
        11 => Call::Munmap,
        13 => Call::Sigaction,
        14 => Call::Sigprocmask,
        16 => Call::Ioctl,
        21 => Call::Access,
        28 => Call::Madvise,
        39 => Call::Getpid,
        60 | 231 => Call::Exit,
        79 => Call::Getcwd,
        80 => Call::Chdir,
        82 => Call::Rename,
        83 => Call::Mkdir,
        84 => Call::Rmdir,
        87 => Call::Unlink,
        96 => Call::Gettimeofday,
        97 => Call::Getrlimit,
        99 => Call::Sysinfo,
        131 => Call::Sigaltstack,
        217 => Call::Getdents64,
        228 => Call::ClockGettime,
        318 => Call::Getrandom,
        332 => Call::Statx,
        _ => return None,
    })
}
