//! System calls on both targets, without a processor.

use std::io;
use std::path::Path;

use crate::abi::Call::{self, *};
use crate::{Abi, Delivery, Ending, Environment, PAGE, Process, Protection, Signal};

const ABIS: [&Abi; 2] = [&Abi::POWERPC, &Abi::X86_64];
const NAME: u64 = 0x10000;
const BUFFER: u64 = 0x11000;

fn start(abi: &'static Abi, directory: &Path) -> Process<'static> {
    let mut environment = Environment::piped(vec![b"p".into(), b"arg".into()], &b"input"[..], io::sink(), io::sink());
    environment.variables = vec![b"A=1".into()];
    environment.directory = directory.into();
    let mut process = Process::new(abi, environment);
    process.memory.map(NAME..BUFFER + PAGE, Protection::Write);
    process
}

fn try_call(process: &mut Process, call: Call, arguments: &[u64]) -> Result<i64, Ending> {
    process.call(call, std::array::from_fn(|i| arguments.get(i).copied().unwrap_or(0)))
}

fn call(process: &mut Process, call: Call, arguments: &[u64]) -> i64 {
    try_call(process, call, arguments).unwrap()
}

#[test]
fn the_first_stack_holds_arguments_and_variables() {
    for abi in ABIS {
        let p = &mut start(abi, Path::new("."));
        let [count, _, argument, end, variable, last, key, value] = p.load_words(p.initial_stack).unwrap();
        assert_eq!([count, end, last, key, value], [2, 0, 0, 6, PAGE]);
        assert_eq!((p.memory.load(argument), p.memory.load(variable)), (Ok(*b"arg\0"), Ok(*b"A=1\0")));
    }
}

#[test]
fn a_file_is_made_measured_and_removed_in_the_given_directory() {
    for abi in ABIS {
        let directory = tempfile::tempdir().unwrap();
        let p = &mut start(abi, directory.path());
        p.memory.write(NAME, b"file\0").unwrap();
        assert_eq!(call(p, Open, &[NAME, 0]), -2);
        assert_eq!(call(p, Open, &[NAME, 0o3101, 0o644]), 3);
        assert_eq!(call(p, Write, &[3, NAME, 4]), 4);
        assert_eq!(call(p, Lseek, &[3, -1i64 as u64, 2]), 3);
        assert_eq!(call(p, Fstat, &[3, BUFFER]), 0);
        assert_eq!(p.load(BUFFER + 48, 8), Ok(4));
        assert_eq!([call(p, Close, &[3]), call(p, Close, &[3])], [0, -9]);
        assert_eq!(std::fs::read(directory.path().join("file")).unwrap(), b"file");
        assert_eq!([call(p, Unlink, &[NAME]), call(p, Access, &[NAME])], [0, -2]);
    }
}

#[test]
fn dev_stdin_is_the_given_input() {
    let p = &mut start(&Abi::X86_64, Path::new("."));
    p.memory.write(NAME, b"/dev/stdin\0").unwrap();
    assert_eq!([call(p, Open, &[NAME]), call(p, Read, &[3, BUFFER, 2]), call(p, Read, &[0, BUFFER, 9])], [3, 2, 3]);
    assert_eq!(p.memory.load(BUFFER), Ok(*b"put"));
}

#[test]
fn wild_arguments_give_errors() {
    for abi in ABIS {
        let p = &mut start(abi, Path::new("."));
        for number in (0..500).filter(|number| !matches!((abi.call)(*number), Some(Exit | Getpid))) {
            assert!(p.system_call(number, [u64::MAX; 6]).unwrap() < 0, "call {number}");
        }
    }
}

#[test]
fn a_closed_pipe_kills_unless_the_signal_is_ignored() {
    let (_, closed) = io::pipe().unwrap();
    let p = &mut Process::new(&Abi::POWERPC, Environment::piped(Vec::new(), io::empty(), closed, io::sink()));
    let place = p.initial_stack - 64;
    assert_eq!(try_call(p, Write, &[1, place, 1]), Err(Ending::Killed(Signal::BrokenPipe)));
    p.store_words(place, &[1]).unwrap();
    assert_eq!([call(p, Sigaction, &[13, place, 0, 8]), call(p, Write, &[1, place, 1])], [0, -32]);
}

#[test]
fn a_signal_stays_blocked_once_its_handler_is_entered() {
    for abi in ABIS {
        let p = &mut start(abi, Path::new("."));
        assert_eq!(p.deliver(Signal::SegmentationFault, 64), None);
        p.store_words(NAME, &[BUFFER, 0, PAGE]).unwrap();
        p.store_words(BUFFER, &[0x1234, 0x0800_0004]).unwrap();
        assert_eq!([call(p, Sigaltstack, &[NAME]), call(p, Sigaction, &[11, BUFFER, 0, 8])], [0, 0]);
        let delivery = Some(Delivery { handler: 0x1234, stack: BUFFER + PAGE });
        assert_eq!([(); 2].map(|()| p.deliver(Signal::SegmentationFault, 64)), [delivery, None]);
        p.store_words(NAME, &[1 << 10, 0]).unwrap();
        assert_eq!(call(p, Sigprocmask, &[1, NAME, 0, 8]), 0);
        assert_eq!(p.deliver(Signal::SegmentationFault, 64), delivery);
    }
}
