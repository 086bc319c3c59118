//! Lays out the static data: the program's, and the constants that instructions load.
//!
//! ```text
//! .data:  | pool of constants | raw variables | roots | constant objects | the rest of the pool |
//! ```
//!
//! What is used most comes first, where PowerPC reaches it from r2 in one instruction.

use minicaml_assembly::powerpc::TOC_BIAS;
use minicaml_assembly::{Item, Place, Section, Unit, Value, Width};
use minicaml_base::Real;
use minicaml_ir::Section::{Constant, Raw, Roots};
use minicaml_machine::Blocks::{self, Datum, DatumForm, DefForm};
use minicaml_machine::Displacement;
use nanopass::{Map, Program, Symbol};
use rustc_hash::FxHashMap;

use super::Emitter;

/// So many constants of eight bytes are sure of a place at the front.
const FRONT_POOL: usize = 1024;
/// More zeros than this are not worth their room in the file.
const MOST_STORED_ZEROS: u32 = 64;

pub struct Statics<E> {
    pub data: Vec<Unit<E>>,
    /// The distance of each object in `.data` from the end of the front pool.
    offsets: FxHashMap<Symbol, i64>,
    size: i64,
    pool: Map<Symbol, u64>,
    reals: FxHashMap<Real, Symbol>,
    /// How many return addresses have a descriptor.
    pub descriptors: usize,
    /// Whether the program handles stack overflow, and so has to unwind from any instruction.
    pub wants_depths: bool,
}

pub fn address_value(Displacement { of, offset }: Displacement) -> Value {
    Value { place: of.map(|global| Place::Symbol(global.0)), offset: offset.into() }
}

/// An empty unit of the library's that starts on a word.
pub fn object<E: Emitter>(name: impl Into<Symbol>, section: Section) -> Unit<E> {
    let mut unit = Unit::new(name.into(), section, E::PLATFORM.address as u8);
    unit.library = true;
    unit
}

impl<E: Emitter> Statics<E> {
    pub fn new(program: &Program<Blocks::Language>) -> Self {
        let is_overflow_handler = |form| matches!(form, DefForm::Export(name) if name.0 == "Runtime.stack_overflow");
        let mut statics = Statics {
            data: Vec::new(),
            offsets: FxHashMap::default(),
            size: 0,
            pool: Map::default(),
            reals: FxHashMap::default(),
            descriptors: 0,
            wants_depths: program.definitions().iter().any(|definition| is_overflow_handler(definition.node.form)),
        };
        for (wanted, end) in [(Raw, Some("Roots.start")), (Roots, Some("Roots.end")), (Constant, None)] {
            for definition in program.definitions() {
                if let DefForm::Data(name, section, data) = definition.node.form
                    && section == wanted
                {
                    let is_bulk = |datum: &Datum| matches!(datum.form, DatumForm::Zeros(MOST_STORED_ZEROS..));
                    let blank = section == Raw && !data.is_empty() && data.iter().all(is_bulk);
                    let mut unit = object(name.0, if blank { Section::Bss } else { Section::Data });
                    unit.library = definition.library;
                    statics.add(unit, data);
                }
            }
            end.into_iter().for_each(|name| statics.add(object(name, Section::Data), &[]));
        }
        statics
    }

    fn add(&mut self, mut unit: Unit<E>, data: &[Datum]) {
        let (word, word_bytes) = (E::PLATFORM.address, E::TARGET.word_bytes() as usize);
        let mut size = 0;
        for datum in data {
            let (item, bytes) = match datum.form {
                DatumForm::I64(number) => (Item::Datum(word, number.into()), word_bytes),
                DatumForm::Address(address) => (Item::Datum(word, address_value(address.into())), word_bytes),
                DatumForm::Real(Real(bits)) => (Item::Datum(Width::W64, (bits as i64).into()), 8),
                DatumForm::Text(text) => (Item::Bytes(text), text.bytes().len()),
                DatumForm::Zeros(0) => continue,
                DatumForm::Zeros(count) => (Item::Zeros(count), count as usize),
            };
            unit.push(item);
            let padding = bytes.next_multiple_of(word_bytes) - bytes;
            unit.items.extend((padding > 0).then_some(Item::Zeros(padding as u32)));
            size += bytes + padding;
        }
        if unit.section == Section::Data {
            self.offsets.insert(unit.name, self.size);
            self.size += size as i64;
        }
        self.data.push(unit);
    }

    /// The address of eight bytes that start with these bits.
    pub fn pooled(&mut self, name: Symbol, bits: u64) -> Value {
        self.pool.insert(name, bits);
        name.into()
    }

    pub fn real(&mut self, number: Real) -> Value {
        let name = *self.reals.entry(number).or_insert_with(|| format!("constant:{number}").as_str().into());
        self.pooled(name, number.0)
    }

    /// Whether the eight bytes at this address surely lie in the first 64 KB of the data.
    pub fn is_near(&self, address: Value) -> bool {
        let Some(Place::Symbol(name)) = address.place else { return false };
        let reach = 2 * TOC_BIAS - 8 * (FRONT_POOL as i64 + 1);
        match self.offsets.get(&name) {
            Some(offset) => (0..reach).contains(&(offset + address.offset)),
            None => self.pool.get_index_of(&name).is_some_and(|index| index < FRONT_POOL),
        }
    }

    pub fn into_units(self) -> impl Iterator<Item = Unit<E>> {
        let constant = |(name, bits): (Symbol, u64)| {
            let mut unit = object(name, Section::Data);
            unit.push(Item::Datum(Width::W64, (bits as i64).into()));
            unit
        };
        let mut front: Vec<_> = self.pool.into_iter().map(constant).collect();
        let back = front.split_off(front.len().min(FRONT_POOL));
        front.into_iter().chain(self.data).chain(back)
    }
}
