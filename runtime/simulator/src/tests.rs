//! Whole runs of tiny executables, made without any tool.

use std::io;

use super::*;

const ENTRY: u32 = 0x1000_0054;
const LI_R0_EXIT: u32 = 0x3800_0001;
const SC: u32 = 0x4400_0002;

/// An ELF file of one segment, which holds the headers and then the code.
fn executable(code: &[u32]) -> Vec<u8> {
    let size = 84 + 4 * code.len() as u32;
    let header = [0x7f45_4c46, 0x0102_0100, 0, 0, 0x0002_0014, 1, ENTRY, 52, 0, 0, 0x0034_0020, 0x0001_0000, 0];
    let segment = [1, 0, 0x1000_0000, 0x1000_0000, size, size, 5, 0x1000];
    header.iter().chain(&segment).chain(code).flat_map(|word| word.to_be_bytes()).collect()
}

fn run_file(file: &[u8]) -> Result<Outcome, LoadError> {
    run(file, Environment::piped(Vec::new(), io::empty(), io::sink(), io::sink()), Some(1000))
}

fn ending(code: &[u32]) -> Ending {
    run_file(&executable(code)).unwrap().ending
}

#[test]
fn a_counted_loop_sums() {
    // li r4,10; mtctr r4; 1: mfctr r4; add r3,r3,r4; bdnz 1b
    let code = [0x3880_000a, 0x7c89_03a6, 0x7c89_02a6, 0x7c63_2214, 0x4200_fff8, LI_R0_EXIT, SC];
    assert_eq!(
        run_file(&executable(&code)),
        Ok(Outcome { ending: Ending::Exited(55), address: ENTRY + 24, steps: 34 })
    );
}

#[test]
fn an_argument_is_written_to_the_given_stream() {
    // li r0,4; li r3,1; lwz r4,8(r1); li r5,2
    let file = executable(&[0x3800_0004, 0x3860_0001, 0x8081_0008, 0x38a0_0002, SC, LI_R0_EXIT, SC]);
    let mut output = Vec::new();
    let environment = Environment::piped(vec![b"name".into(), b"hi".into()], io::empty(), &mut output, io::sink());
    assert_eq!(run(&file, environment, None).unwrap().ending, Ending::Exited(2));
    assert_eq!(output, b"hi");
}

#[test]
fn an_unknown_call_gives_enosys_with_the_overflow_bit() {
    // li r0,999; sc; bso 1f; trap; 1:
    assert_eq!(ending(&[0x3800_03e7, SC, 0x4183_0008, 0x7fe0_0008, LI_R0_EXIT, SC]), Ending::Exited(38));
}

#[test]
fn faults_end_the_run() {
    let (load_null, run_off_the_end, store_to_code) = ([0x8060_0000], [0x6000_0000], [0x3c60_1000, 0x9063_0000, SC]);
    for code in [&load_null[..], &run_off_the_end, &store_to_code] {
        assert_eq!(ending(code), Ending::Killed(Signal::SegmentationFault));
    }
    assert_eq!(ending(&[0x7fe0_0008]), Ending::Killed(Signal::Trap));
    assert_eq!(ending(&[0x4800_0000]), Ending::OutOfSteps);
}

#[test]
fn instructions_of_later_processors_are_illegal() {
    let (fsqrt, isel, fcfid, cmpd) = (0xfc20_102c, 0x7c64_289e, 0xfc20_169c, 0x7c23_2000);
    for word in [fsqrt, isel, fcfid, cmpd] {
        assert_eq!(ending(&[word]), Ending::Killed(Signal::IllegalInstruction));
    }
}

#[test]
fn refusals_say_what_is_wrong() {
    let refusal = |offset: usize, byte| {
        let mut file = executable(&[SC]);
        file[offset] = byte;
        run_file(&file).unwrap_err().to_string()
    };
    assert_eq!(refusal(0, b'#'), "not an ELF file");
    assert_eq!(refusal(19, 62), "not an executable for 32-bit big-endian PowerPC");
    assert_eq!(refusal(17, 3), "not a static executable");
    assert_eq!(refusal(24, 0x20), "malformed ELF file: the entry point is outside the code");
    assert_eq!(refusal(68, 1), "malformed ELF file: a segment reaches past the end of the file");
    assert_eq!(refusal(72, 0xff), "malformed ELF file: a segment is outside the address space");
}

#[test]
fn a_damaged_header_is_refused_or_runs() {
    let file = executable(&[LI_R0_EXIT, SC]);
    for length in 0..file.len() {
        assert!(run_file(&file[..length]).is_err());
    }
    for (offset, bit) in (0..84).flat_map(|offset| (0..8).map(move |bit| (offset, bit))) {
        let mut damaged = file.clone();
        damaged[offset] ^= 1 << bit;
        assert!(run_file(&damaged).map_or(true, |outcome| outcome.steps > 0));
    }
}
