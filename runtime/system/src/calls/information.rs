//! Calls that ask about the machine: its memory, limits, clocks and randomness.

use std::hash::{BuildHasher, RandomState};
use std::time::{Duration, UNIX_EPOCH};

use super::done;
use crate::errno::{Errno, Result};
use crate::process::STACK_SIZE;
use crate::{PAGE, Process};

/// The machine's memory, the same on every host.
const MEMORY_SIZE: u64 = 4 << 30;

const RLIMIT_STACK: u64 = 3;
const RLIMIT_COUNT: u64 = 16;
const CLOCK_REALTIME: u64 = 0;
const CLOCK_BOOTTIME: u64 = 7;

fn now() -> Duration {
    UNIX_EPOCH.elapsed().unwrap_or_default()
}

impl Process<'_> {
    pub(super) fn sysinfo(&mut self, result: u64) -> Result {
        const TOTAL: usize = 4;
        const FREE: usize = 5;
        const UNIT: usize = 13;
        let mut words = [0; UNIT + 1];
        (words[TOTAL], words[FREE], words[UNIT]) = (MEMORY_SIZE / PAGE, MEMORY_SIZE / PAGE, PAGE);
        done(self.store_words(result, &words))
    }

    pub(super) fn getrlimit(&mut self, resource: u64, result: u64) -> Result {
        let limit = match resource {
            RLIMIT_STACK => STACK_SIZE,
            RLIMIT_COUNT.. => return Err(Errno::INVAL),
            _ => u64::MAX,
        };
        done(self.store_words(result, &[limit, u64::MAX]))
    }

    pub(super) fn gettimeofday(&mut self, result: u64) -> Result {
        let time = now();
        if result == 0 { Ok(0) } else { done(self.store_words(result, &[time.as_secs(), time.subsec_micros().into()])) }
    }

    /// Every clock but the calendar's, processor time included, gives the time since the process started.
    pub(super) fn clock_gettime(&mut self, clock: u64, result: u64, width: usize) -> Result {
        let time = match clock {
            CLOCK_REALTIME => now(),
            1..=CLOCK_BOOTTIME => self.started.elapsed(),
            _ => return Err(Errno::INVAL),
        };
        self.store(result, width, time.as_secs())?;
        done(self.store(result + width as u64, width, time.subsec_nanos().into()))
    }

    pub(super) fn getrandom(&mut self, buffer: u64, length: u64) -> Result {
        let source = RandomState::new();
        let bytes: Vec<u8> = (0..length.min(PAGE)).map(|index| source.hash_one(index) as u8).collect();
        self.memory.write(buffer, &bytes)?;
        Ok(bytes.len() as u64)
    }
}
