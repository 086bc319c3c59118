//! Which handler a signal goes to, and on which stack.

use std::fmt;
use std::ops::Range;

/// The signals that a program can bring on itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Signal {
    IllegalInstruction = 4,
    Trap = 5,
    SegmentationFault = 11,
    BrokenPipe = 13,
}

impl fmt::Display for Signal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Signal::IllegalInstruction => "illegal instruction",
            Signal::Trap => "trap",
            Signal::SegmentationFault => "segmentation fault",
            Signal::BrokenPipe => "broken pipe",
        })
    }
}

const SIG_DFL: u64 = 0;
const SIG_IGN: u64 = 1;
const SA_ONSTACK: u64 = 0x0800_0000;
const SA_NODEFER: u64 = 0x4000_0000;
const SA_RESETHAND: u64 = 0x8000_0000;

#[derive(Clone, Copy, Default)]
pub(crate) struct Action {
    pub handler: u64,
    pub flags: u64,
    pub restorer: u64,
    pub mask: u64,
}

/// Where a handler starts, and the address below which its frame goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Delivery {
    pub handler: u64,
    pub stack: u64,
}

/// Signal number `n` has index `n - 1` in `actions`, and that bit in a mask.
pub(crate) struct Signals {
    pub actions: [Action; 64],
    pub blocked: u64,
    pub alternate_stack: Range<u64>,
}

impl Signals {
    pub fn new() -> Self {
        Signals { actions: [Action::default(); 64], blocked: 0, alternate_stack: 0..0 }
    }

    fn is_blocked(&self, signal: Signal) -> bool {
        self.blocked >> (signal as usize - 1) & 1 == 1
    }

    /// Whether a signal that is no fault ends the process.
    pub fn is_fatal(&self, signal: Signal) -> bool {
        self.actions[signal as usize - 1].handler == SIG_DFL && !self.is_blocked(signal)
    }

    /// A fault cannot wait or be ignored: without a handler that can run now, it ends the process.
    pub fn deliver(&mut self, signal: Signal, stack_pointer: u64) -> Option<Delivery> {
        let index = signal as usize - 1;
        let Action { handler, flags, mask, .. } = self.actions[index];
        if handler == SIG_DFL || handler == SIG_IGN || self.is_blocked(signal) {
            return None;
        }
        self.blocked |= mask | u64::from(flags & SA_NODEFER == 0) << index;
        if flags & SA_RESETHAND != 0 {
            self.actions[index].handler = SIG_DFL;
        }
        let alternate = &self.alternate_stack;
        let switches = flags & SA_ONSTACK != 0 && !alternate.is_empty() && !alternate.contains(&stack_pointer);
        Some(Delivery { handler, stack: if switches { alternate.end } else { stack_pointer } })
    }
}
