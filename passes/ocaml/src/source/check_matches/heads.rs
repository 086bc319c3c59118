//! The outermost constructors of patterns: what they are, which are missing, and how an example of one is written.

use minicaml_base::{Boxed, Const, Real};
use minicaml_typed::Typed::{Pattern, PatternForm, Sibling, SlotForm};
use minicaml_typed::{Path, Typed};
use nanopass::{Map, Symbol};

pub type Families<'a> = Map<Symbol, &'a [Sibling<'a>]>;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Head {
    /// A tuple, a record or a lazy value.
    Only,
    /// A constructor, a tag or a predefined exception.
    Named(Symbol),
    Declared(Path),
    Literal(Const),
    Character(u8),
    Length(usize),
}

/// A pattern as text, and whether it needs parentheses as an argument.
#[derive(Clone)]
pub struct Example {
    pub text: String,
    compound: bool,
}

/// The sides of an or-pattern, without aliases.
pub fn alternatives(pattern: Pattern) -> Vec<Pattern> {
    let (mut found, mut pending) = (Vec::new(), vec![pattern]);
    while let Some(pattern) = pending.pop() {
        match pattern.form {
            PatternForm::Either(left, right) => pending.extend([right, left]),
            PatternForm::Alias(inner, ..) => pending.push(inner),
            _ => found.push(pattern),
        }
    }
    found
}

/// The heads that one alternative matches; none if it matches everything.
pub fn heads(pattern: Pattern) -> Vec<Head> {
    use PatternForm::*;
    vec![match pattern.form {
        Any | Bind(..) | Alias(..) | Either(..) | Exception(_) => return vec![],
        Characters(first, last) => return (first..=last).map(Head::Character).collect(),
        Components(_) | Fields(_) | Forced(_) => Head::Only,
        Constructed(constructor, _) => Head::Named(constructor.name),
        Tagged(tag, ..) => Head::Named(tag),
        Extended(slot, ..) => match slot.form {
            SlotForm::Declared(path) => Head::Declared(path),
            SlotForm::Predefined(name) => Head::Named(name),
        },
        Literal(constant) => Head::Literal(constant),
        BoxedLiteral(_, number) => Head::Literal(Const::Int(number)),
        Elements(_, elements) => Head::Length(elements.len()),
    }]
}

/// The patterns below a head. A field that is not mentioned has none.
pub fn parts(pattern: Pattern) -> Vec<Option<Pattern>> {
    use PatternForm::*;
    match pattern.form {
        Components(parts) | Constructed(_, parts) | Extended(_, _, parts) | Elements(_, parts) => {
            parts.iter().copied().map(Some).collect()
        }
        Tagged(_, _, Some(part)) | Forced(part) => vec![Some(part)],
        Fields(fields) => {
            let size = fields.iter().map(|each| each.field.size.max(each.field.index + 1)).max();
            let mut parts = vec![None; size.unwrap_or(0) as usize];
            fields.iter().for_each(|each| parts[each.field.index as usize] = Some(each.pattern));
            parts
        }
        _ => vec![],
    }
}

impl Example {
    pub fn any() -> Example {
        Example::simple("_")
    }

    fn simple(text: impl ToString) -> Example {
        Example { text: text.to_string(), compound: false }
    }

    fn argument(&self) -> String {
        if self.compound { format!("({})", self.text) } else { self.text.clone() }
    }

    fn applied(name: &str, parts: &[Example]) -> Example {
        let text = match (name, parts) {
            (_, []) => return Example::simple(name),
            ("::", [head, tail]) => format!("{} :: {}", head.argument(), tail.text),
            (_, [only]) => format!("{name} {}", only.argument()),
            _ => format!("{name} ({})", join(parts, ", ")),
        };
        Example { text, compound: true }
    }

    /// An example with `head`, which all of `patterns` have.
    pub fn of(head: Head, patterns: &[Pattern], parts: &[Example]) -> Example {
        match (patterns[0].form, head) {
            (PatternForm::Fields(_), _) => {
                let fields = patterns.iter().flat_map(|pattern| match pattern.form {
                    PatternForm::Fields(fields) => fields,
                    _ => &[],
                });
                let names: Map<u32, Symbol> = fields.map(|each| (each.field.index, each.field.name)).collect();
                let shown = (0..).zip(parts).filter(|(_, part)| part.text != "_");
                let text: String = shown.map(|(index, part)| format!("{} = {}; ", names[&index], part.text)).collect();
                if text.is_empty() { Example::any() } else { Example::simple(format!("{{ {text}_ }}")) }
            }
            (PatternForm::Forced(_), _) => Example::applied("lazy", parts),
            (PatternForm::Tagged(tag, ..), _) => Example::applied(&format!("`{}", tag.as_str()), parts),
            (PatternForm::BoxedLiteral(boxed, _), Head::Literal(number)) => {
                let suffixes = [(Boxed::Int32, "l"), (Boxed::Int64, "L"), (Boxed::Nativeint, "n")];
                let suffix = suffixes.into_iter().find(|&(each, _)| each == boxed).map_or("", |(_, suffix)| suffix);
                Example::simple(format!("{number}{suffix}"))
            }
            (_, Head::Only) => Example::simple(format!("({})", join(parts, ", "))),
            (_, Head::Named(name)) => Example::applied(name.as_str(), parts),
            (_, Head::Declared(path)) => Example::applied(&path.to_string(), parts),
            (_, Head::Literal(Const::Float(number))) => Example::simple(format!("{:?}", number.get())),
            (_, Head::Literal(constant)) => Example::simple(constant),
            (_, Head::Character(code)) => Example::simple(Const::Char(code)),
            (_, Head::Length(_)) => Example::simple(format!("[|{}|]", join(parts, "; "))),
        }
    }

    /// A value of the type of `pattern` whose head is not `present`, if there is one.
    pub fn absent(families: &Families, pattern: Pattern, present: impl Fn(Head) -> bool) -> Option<Example> {
        use PatternForm::*;
        let first_of = |mut candidates: &mut dyn Iterator<Item = Head>| {
            let head = Iterator::find(&mut candidates, |&head| !present(head))?;
            let length = if let Head::Length(length) = head { length } else { 0 };
            Some(Example::of(head, &[pattern], &vec![Example::any(); length]))
        };
        let sibling = |family: Symbol, mark: &str| {
            let sibling = families.get(&family)?.iter().find(|sibling| !present(Head::Named(sibling.name)))?;
            let Typed::SiblingForm { name, arity } = sibling.form;
            let parts = vec![Example::any(); if name == "::" { 2 } else { arity.min(1) as usize }];
            Some(Example::applied(&format!("{mark}{}", name.as_str()), &parts))
        };
        match pattern.form {
            Components(_) | Fields(_) | Forced(_) => None,
            Constructed(constructor, _) => sibling(constructor.family, ""),
            Tagged(_, Some(family), _) => sibling(family, "`"),
            Characters(..) => first_of(&mut (b'a'..=255).chain(0..b'a').map(Head::Character)),
            Elements(..) => first_of(&mut (0..).map(Head::Length)),
            Literal(Const::String(_)) => first_of(&mut (0..).map(|n| Head::Literal(Const::string(&"*".repeat(n))))),
            Literal(Const::Float(_)) => {
                first_of(&mut (0..).map(|n: i32| Head::Literal(Const::Float(Real::new(n.into())))))
            }
            Literal(_) | BoxedLiteral(..) => first_of(&mut (0..).map(|n| Head::Literal(Const::Int(n)))),
            _ => Some(Example::any()),
        }
    }
}

fn join(parts: &[Example], separator: &str) -> String {
    Vec::from_iter(parts.iter().map(|part| part.text.as_str())).join(separator)
}
