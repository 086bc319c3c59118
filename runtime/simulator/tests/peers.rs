//! The C programs beside this file behave on the simulator as on `qemu-ppc`.

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;

use minicaml_simulator::{Ending, Environment, Signal};

const GCC: &str = "powerpc-linux-gnu-gcc";
const QEMU: &str = "qemu-ppc";
const INPUT: &[u8] = b"some input\n";

fn available(peer: &str) -> bool {
    let found = Command::new(peer).arg("--version").output().is_ok();
    if !found {
        assert!(std::env::var_os("MINICAML_REQUIRE_PEERS").is_none(), "{peer} is missing");
        eprintln!("skipped: {peer} is missing");
    }
    found
}

fn check(name: &str, expected: Ending) {
    if !available(GCC) || !available(QEMU) {
        return;
    }
    let directory = tempfile::tempdir().unwrap();
    let (program, input) = (directory.path().join("program"), directory.path().join("input"));
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/programs").join(name);
    let flags = ["-mcpu=750", "-O1", "-ffp-contract=off", "-ffreestanding", "-fno-pie", "-nostdlib", "-static"];
    assert!(Command::new(GCC).args(flags).arg(source).arg("-o").arg(&program).status().unwrap().success());
    fs::write(&input, INPUT).unwrap();

    let mut qemu = Command::new(QEMU);
    qemu.args(["-cpu", "750", "-U", "PATH", "-E", "NAME=value", "program", "argument"]);
    qemu.env_clear().envs(std::env::var_os("PATH").map(|path| ("PATH", path)));
    let peer = qemu.current_dir(&directory).stdin(File::open(input).unwrap()).output().unwrap();

    let (mut stdout, mut stderr) = (Vec::new(), Vec::new());
    let mut environment =
        Environment::piped(vec![b"program".into(), b"argument".into()], INPUT, &mut stdout, &mut stderr);
    environment.variables = vec![b"NAME=value".into()];
    environment.directory = directory.path().into();
    let outcome = minicaml_simulator::run(&fs::read(program).unwrap(), environment, None).unwrap();

    let (ours, theirs) = (String::from_utf8_lossy(&stdout), String::from_utf8_lossy(&peer.stdout));
    let differences: Vec<_> = ours.lines().zip(theirs.lines()).filter(|(ours, theirs)| ours != theirs).collect();
    assert!(differences.is_empty(), "the simulator, then qemu: {differences:#?}");
    assert_eq!((outcome.ending, ours), (expected, theirs));
    match expected {
        Ending::Exited(status) => assert_eq!((peer.status.code(), peer.stderr), (Some(status.into()), stderr)),
        _ => assert_eq!(peer.status.code(), None),
    }
}

#[test]
fn instructions() {
    check("instructions.c", Ending::Exited(0));
}

#[test]
fn system_calls() {
    check("system.c", Ending::Exited(3));
}

#[test]
fn signals() {
    check("signals.c", Ending::Killed(Signal::SegmentationFault));
}
