//! Calls that set up signal handling. In each, a null pointer leaves out the new value or the old.

use crate::Process;
use crate::errno::{Errno, Result};
use crate::signals::Action;

const SIGKILL: u64 = 9;
const SIGSTOP: u64 = 19;
const SS_DISABLE: u64 = 2;
const MINSIGSTKSZ: u64 = 2048;
const MASK_LENGTH: u64 = 8;

impl Process<'_> {
    /// A mask is an array of words, the lowest signals first.
    fn load_mask(&mut self, address: u64) -> Result {
        match self.abi.word {
            4 => Ok(self.load_words(address).map(|[low, high]| high << 32 | low)?),
            _ => Ok(self.load(address, 8)?),
        }
    }

    fn store_mask(&mut self, address: u64, mask: u64) -> Result<()> {
        Ok(self.store_words(address, &[mask, mask >> 32][..8 / self.abi.word])?)
    }

    pub(super) fn sigaction(&mut self, signal: u64, new: u64, old: u64, mask_length: u64) -> Result {
        if !(1..=64).contains(&signal) || mask_length != MASK_LENGTH || new != 0 && matches!(signal, SIGKILL | SIGSTOP)
        {
            return Err(Errno::INVAL);
        }
        let index = signal as usize - 1;
        let before = self.signals.actions[index];
        if new != 0 {
            let [handler, flags, restorer] = self.load_words(new)?;
            let mask = self.load_mask(self.word_at(new, 3))?;
            self.signals.actions[index] = Action { handler, flags, restorer, mask };
        }
        if old != 0 {
            self.store_words(old, &[before.handler, before.flags, before.restorer])?;
            self.store_mask(self.word_at(old, 3), before.mask)?;
        }
        Ok(0)
    }

    pub(super) fn sigprocmask(&mut self, how: u64, new: u64, old: u64, mask_length: u64) -> Result {
        if mask_length != MASK_LENGTH {
            return Err(Errno::INVAL);
        }
        let before = self.signals.blocked;
        if new != 0 {
            let mask = self.load_mask(new)?;
            let (block, unblock, set) = (before | mask, before & !mask, mask);
            self.signals.blocked = *[block, unblock, set].get(how as usize).ok_or(Errno::INVAL)?;
        }
        if old != 0 {
            self.store_mask(old, before)?;
        }
        Ok(0)
    }

    /// A stack is described by three words, of which the second starts with 32 bits of flags.
    pub(super) fn sigaltstack(&mut self, new: u64, old: u64) -> Result {
        let before = self.signals.alternate_stack.clone();
        if new != 0 {
            let [start, _, size] = self.load_words(new)?;
            self.signals.alternate_stack = match self.load(self.word_at(new, 1), 4)? {
                SS_DISABLE => 0..0,
                _ if size < MINSIGSTKSZ => return Err(Errno::NOMEM),
                _ => start..start.saturating_add(size),
            };
        }
        if old != 0 {
            let flags = if before.is_empty() { SS_DISABLE } else { 0 };
            self.store_words(old, &[before.start, flags, before.end - before.start])?;
        }
        Ok(0)
    }
}
