//! Making closures, applying them and entering them, whatever their bodies are made of.

use std::ops::Range;
use std::rc::Rc;

use minicaml_base::Var;
use nanopass::{Field, Map, Name, free_names};

use super::{Object, Value};
use crate::outcome::Result;
use crate::scope::Scope;

/// A function as it is written.
pub struct Source<'a, B> {
    /// The name by which its recursive group knows it.
    pub name: Option<Name>,
    pub params: &'a [Var],
    pub body: B,
    /// The locals that the body takes from outside itself.
    pub uses: Vec<Name>,
}

impl<'a, B> Source<'a, B> {
    /// `node` is the whole function, with its binders.
    pub fn new(node: impl Field<'a>, params: &'a [Var], body: B) -> Self {
        Source { name: None, params, body, uses: free_names(node).into_iter().collect() }
    }
}

/// Identifies a node, or a group of functions, by an address.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Key(usize, bool);

impl Key {
    /// For the functions that the node defines.
    pub fn of<N>(node: &N) -> Key {
        Key(std::ptr::from_ref(node).addr(), false)
    }

    /// For the function of no parameters whose body is the node.
    pub fn delaying<N>(node: &N) -> Key {
        Key(std::ptr::from_ref(node).addr(), true)
    }
}

struct Code<'a, B> {
    name: Option<Name>,
    params: &'a [Var],
    body: B,
    /// The free variables of its whole group, which shares their values.
    free: Rc<[Name]>,
    /// The others of the group that it mentions. Their closures are made on entry, so that none is cyclic.
    siblings: Vec<(Name, usize)>,
}

/// What comes of a curried application.
pub enum Applied {
    Partial(Value),
    /// The arguments are now just those that this function takes. Its result is to be applied to the rest, if any.
    Call {
        function: Value,
        rest: Vec<Value>,
    },
}

/// The functions met so far. Each is analysed once.
pub struct Functions<'a, B> {
    codes: Vec<Code<'a, B>>,
    /// The numbers of each group's functions.
    groups: Map<Key, Range<usize>>,
}

impl<'a, B: Copy> Functions<'a, B> {
    pub fn new() -> Self {
        Functions { codes: Vec::new(), groups: Map::default() }
    }

    /// Makes the closure of one anonymous function.
    pub fn close<K: Clone>(
        &mut self,
        key: Key,
        source: impl FnOnce() -> Source<'a, B>,
        scope: &Scope<Value, K>,
    ) -> Result<Value> {
        let code = self.group(key, || vec![source()]).start;
        self.closure(code, self.capture(code, scope)?)
    }

    /// Binds the closures of a recursive group.
    pub fn bind_group<K: Clone>(
        &mut self,
        key: Key,
        sources: impl FnOnce() -> Vec<Source<'a, B>>,
        scope: &mut Scope<Value, K>,
    ) -> Result<()> {
        let group = self.group(key, sources);
        let captured = if group.is_empty() { Rc::default() } else { self.capture(group.start, scope)? };
        let mut named = group.filter_map(|code| Some((self.codes[code].name?, code)));
        named.try_for_each(|(name, code)| scope.bind(name, self.closure(code, captured.clone())?))
    }

    fn group(&mut self, key: Key, sources: impl FnOnce() -> Vec<Source<'a, B>>) -> Range<usize> {
        let analyse = || {
            let (sources, first) = (sources(), self.codes.len());
            let members: Map<Name, usize> = sources.iter().filter_map(|source| source.name).zip(first..).collect();
            let uses: nanopass::Set<Name> = sources.iter().flat_map(|source| source.uses.iter().copied()).collect();
            let free: Rc<[Name]> = uses.into_iter().filter(|name| !members.contains_key(name)).collect();
            for Source { name, params, body, uses } in sources {
                let siblings = uses.into_iter().filter_map(|name| Some((name, *members.get(&name)?))).collect();
                self.codes.push(Code { name, params, body, free: free.clone(), siblings });
            }
            first..self.codes.len()
        };
        self.groups.entry(key).or_insert_with(analyse).clone()
    }

    fn capture<K: Clone>(&self, code: usize, scope: &Scope<Value, K>) -> Result<Rc<[Value]>> {
        self.codes[code].free.iter().map(|name| scope.value(*name)).collect()
    }

    fn closure(&self, code: usize, captured: Rc<[Value]>) -> Result<Value> {
        Value::new(Object::Function { arity: self.codes[code].params.len() as u32, code, captured })
    }

    /// The body of a function, also one that is partly applied.
    pub fn body(&self, function: &Value) -> Option<B> {
        function.find(|object| match object {
            Object::Function { code, .. } => Some(self.codes[*code].body),
            Object::Partial { parts, .. } => self.body(&parts[0]),
            _ => None,
        })
    }

    /// Binds all that the function's body needs, and gives the body.
    pub fn enter<K: Clone>(
        &self,
        function: Value,
        arguments: &mut Vec<Value>,
        scope: &mut Scope<Value, K>,
    ) -> Result<B> {
        let function = complete(function, arguments);
        let (code, captured) = function.expect("a function's code", |object| match object {
            Object::Function { code, captured, .. } => Some((&self.codes[*code], captured.clone())),
            _ => None,
        })?;
        // After closure conversion, a closed function ignores the closure that it is passed.
        if code.free.is_empty() && arguments.len() == code.params.len() + 1 {
            arguments.pop();
        }
        code.free.iter().zip(&*captured).try_for_each(|(name, value)| scope.bind(*name, value.clone()))?;
        for &(name, sibling) in &code.siblings {
            scope.bind(name, self.closure(sibling, captured.clone())?)?;
        }
        if let Some(name) = code.name {
            scope.bind(name, function)?;
        }
        scope.bind_all(code.params, arguments)?;
        Ok(code.body)
    }
}

/// Undoes a partial application, whose arguments go before the others.
fn complete(function: Value, arguments: &mut Vec<Value>) -> Value {
    let inner = function.find(|object| {
        let Object::Partial { parts, .. } = object else { return None };
        arguments.splice(..0, parts[1..].iter().cloned());
        Some(parts[0].clone())
    });
    inner.unwrap_or(function)
}

impl Applied {
    pub fn new(function: Value, arguments: &mut Vec<Value>) -> Result<Applied> {
        let function = complete(function, arguments);
        let arity = function.arity().ok_or_else(|| function.is_not("a function"))?;
        if arguments.len() >= arity {
            return Ok(Applied::Call { function, rest: arguments.drain(arity..).collect() });
        }
        let missing = arity - arguments.len();
        let parts = std::iter::once(function).chain(arguments.drain(..)).collect();
        Ok(Applied::Partial(Value::new(Object::Partial { missing, parts })?))
    }
}
