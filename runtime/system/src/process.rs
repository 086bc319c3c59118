//! A process: its state, its first stack, and access to memory in the target's byte order.

use std::time::Instant;

use crate::files::Files;
use crate::signals::Signals;
use crate::{Abi, Delivery, Environment, Fault, Memory, PAGE, Protection, Signal};

/// The room below the arguments on the first stack.
pub(crate) const STACK_SIZE: u64 = 8 << 20;

const AT_NULL: u64 = 0;
const AT_PAGESZ: u64 = 6;

/// How a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Exited(u8),
    Killed(Signal),
    /// It reached the caller's limit on steps.
    OutOfSteps,
}

impl Ending {
    /// The status as a shell reports it. Running out of steps is 124, as with `timeout`.
    pub fn status(self) -> u8 {
        match self {
            Ending::Exited(status) => status,
            Ending::Killed(signal) => 128 + signal as u8,
            Ending::OutOfSteps => 124,
        }
    }
}

pub struct Process<'a> {
    pub abi: &'static Abi,
    pub memory: Memory,
    /// The first stack pointer. There lie the argument count, the arguments, the variables and the auxiliary vector.
    pub initial_stack: u64,
    pub(crate) files: Files<'a>,
    pub(crate) signals: Signals,
    pub(crate) started: Instant,
}

impl<'a> Process<'a> {
    /// A process with nothing mapped but its stack.
    pub fn new(abi: &'static Abi, environment: Environment<'a>) -> Self {
        let Environment { arguments, variables, directory, streams } = environment;
        let mut process = Process {
            abi,
            memory: Memory::default(),
            initial_stack: 0,
            files: Files::new(streams, directory),
            signals: Signals::new(),
            started: Instant::now(),
        };
        process.make_stack(&arguments, &variables).expect("the stack is mapped to fit");
        process
    }

    fn make_stack(&mut self, arguments: &[Vec<u8>], variables: &[Vec<u8>]) -> Result<(), Fault> {
        let text_length: usize = arguments.iter().chain(variables).map(|string| string.len() + 1).sum();
        let text_start = self.abi.top - text_length as u64;
        let (mut text, mut words) = (Vec::new(), vec![arguments.len() as u64]);
        for strings in [arguments, variables] {
            for string in strings {
                words.push(text_start + text.len() as u64);
                text.extend(string.iter().chain(&[0]));
            }
            words.push(0);
        }
        words.extend([AT_PAGESZ, PAGE, AT_NULL, 0]);
        self.initial_stack = (text_start - (words.len() * self.abi.word) as u64) & !15;
        self.memory.map(self.initial_stack / PAGE * PAGE - STACK_SIZE..self.abi.top, Protection::Write);
        self.memory.write(text_start, &text)?;
        self.store_words(self.initial_stack, &words)
    }

    /// Enters the handler for a fault, if there is one that can run.
    pub fn deliver(&mut self, signal: Signal, stack_pointer: u64) -> Option<Delivery> {
        self.signals.deliver(signal, stack_pointer)
    }

    /// Reads an unsigned number of 1, 2, 4 or 8 bytes.
    #[inline]
    pub fn load(&mut self, address: u64, width: usize) -> Result<u64, Fault> {
        let little = match width {
            1 => u8::from_le_bytes(self.memory.load(address)?).into(),
            2 => u16::from_le_bytes(self.memory.load(address)?).into(),
            4 => u32::from_le_bytes(self.memory.load(address)?).into(),
            _ => u64::from_le_bytes(self.memory.load(address)?),
        };
        Ok(self.reorder(little, width))
    }

    /// Writes the low 1, 2, 4 or 8 bytes of a number.
    #[inline]
    pub fn store(&mut self, address: u64, width: usize, value: u64) -> Result<(), Fault> {
        let little = self.reorder(value, width);
        match width {
            1 => self.memory.store(address, [little as u8]),
            2 => self.memory.store(address, (little as u16).to_le_bytes()),
            4 => self.memory.store(address, (little as u32).to_le_bytes()),
            _ => self.memory.store(address, little.to_le_bytes()),
        }
    }

    #[inline]
    fn reorder(&self, value: u64, width: usize) -> u64 {
        if self.abi.big_endian { value.swap_bytes() >> (64 - 8 * width) } else { value }
    }

    /// The address of word number `index` from `address`.
    pub(crate) fn word_at(&self, address: u64, index: usize) -> u64 {
        address.wrapping_add((index * self.abi.word) as u64)
    }

    pub fn load_words<const N: usize>(&mut self, address: u64) -> Result<[u64; N], Fault> {
        let mut words = [0; N];
        for (index, word) in words.iter_mut().enumerate() {
            *word = self.load(self.word_at(address, index), self.abi.word)?;
        }
        Ok(words)
    }

    pub fn store_words(&mut self, address: u64, words: &[u64]) -> Result<(), Fault> {
        (0..).zip(words).try_for_each(|(index, word)| self.store(self.word_at(address, index), self.abi.word, *word))
    }
}
