//! Gathers what the declarations say of each symbol, and checks every use of one.
//!
//! ```text
//! %token PLUS  %left PLUS  e: e PLUS e { $1 + $3 }   =>   (terminal PLUS true _ (level 1 left))
//!                                                         (production e (e PLUS e) 1 (1 3) ...)
//! ```
//!
//! A production has the precedence of its `%prec`, or else of its last terminal.

use minicaml_base::{Context, Diagnostic};
use minicaml_grammars_ir::Grammatical::{TokenForm, Word, WordForm};
use minicaml_grammars_ir::Resolved;
use minicaml_grammars_ir::Resolved::{Code, Precedence};
use minicaml_grammars_ir::{ERROR, Grammatical};
use nanopass::{Map, Span, Symbol, pass};

use crate::reader::{is_identifier, is_variable};

#[derive(Clone, Copy, Default)]
struct Facts<'a> {
    /// Where it is first mentioned. Only `error` is known without a mention.
    span: Option<Span>,
    terminal: bool,
    token: bool,
    has_rules: bool,
    ty: Option<Code<'a>>,
    precedence: Option<Precedence<'a>>,
}

pass! {
    /// A grammar's declarations become a table of its symbols.
    pub ResolveSymbols: Grammatical -> Resolved with Context {
        // In order of first mention, which is that of the type `token`.
        let symbols: Map<Symbol, Facts<'a>> =
            Map::from_iter([(ERROR.into(), Facts { terminal: true, ..Facts::default() })]);
        let aliases: Map<Symbol, Symbol>;
        let entries: Map<Symbol, Span>;
        let levels: usize;

        File {
            (grammar path [frame] declarations productions...) => {
                declarations.iter().for_each(|declaration| self.declaration(declaration));
                productions.iter().for_each(|production| self.facts(production.left).has_rules = true);
                let productions = self.production_list(productions);
                self.check();
                let (terminals, others): (Vec<_>, Vec<_>) = self.symbols.iter().partition(|(_, facts)| facts.terminal);
                let terminals = terminals.iter().map(|&(&name, it)| #(terminal name it.token it.ty it.precedence));
                let others = others.iter().map(|&(&name, it)| #(nonterminal name it.ty));
                let entries = self.entries.keys().copied();
                #(grammar path frame (symbols (terminals...) (others...) (entries...)) productions...)
            }
        }
        Declaration -> () {
            (alias (symbol alias) (symbol token)) => _ = self.aliases.insert(alias, token),
            (token [ty] words...) => self.declare(words, ty, |facts| (facts.terminal, facts.token) = (true, true)),
            (type [ty] words...) => self.declare(words, Some(ty), |_| ()),
            (precedence associativity [ty] words...) => {
                self.levels += 1;
                let precedence = Some(#(level self.levels associativity));
                self.declare(words, ty, |facts| (facts.terminal, facts.precedence) = (true, precedence));
            }
            (start words...) => {
                self.declare(words, None, |_| ());
                words.iter().for_each(|word| _ = self.entries.insert(self.name(word), word.span));
            }
        }
        Production {
            (production left right precedence action) => {
                if self.facts(left).terminal {
                    let name = self.name(left).as_str();
                    self.cx.error(left.span, format!("`{name}` is a token, so it cannot have rules"));
                }
                let facts: Vec<Facts> = right.iter().map(|word| *self.facts(word)).collect();
                let last_terminal = facts.iter().rfind(|it| it.terminal).copied();
                let decisive = precedence.map(|word| *self.facts(word)).or(last_terminal);
                let level = decisive.and_then(|facts| facts.precedence).map(|precedence| precedence.level);
                let (uses, action) = (self.uses(action, &facts), self.code(action));
                #(production {self.name(left)} ({right.iter().map(|word| self.name(word))}...) level (uses...) action)
            }
        }

        fn name(&self, word: Word<'i>) -> Symbol {
            let WordForm::Symbol(name) = word.form;
            self.aliases.get(&name).copied().unwrap_or(name)
        }

        fn facts(&mut self, word: Word<'i>) -> &mut Facts<'a> {
            let name = self.name(word);
            let terminal = name.as_str().starts_with(['\'', '"']);
            let facts = self.symbols.entry(name).or_insert(Facts { terminal, ..Facts::default() });
            facts.span.get_or_insert(word.span);
            facts
        }

        fn declare(&mut self, words: &[Word<'i>], ty: Option<Code<'a>>, learn: impl Fn(&mut Facts<'a>)) {
            for word in words {
                let facts = self.facts(word);
                facts.ty = ty.or(facts.ty);
                learn(facts);
            }
        }

        /// The `n` of each `$n` in an action.
        fn uses(&self, action: Grammatical::Code<'i>, right: &[Facts]) -> std::collections::BTreeSet<usize> {
            let used = |token: &Grammatical::Token| {
                let TokenForm::Lower(name) = token.form else { return None };
                let n = name.as_str().strip_prefix('$')?.parse().unwrap_or(0usize);
                let fault = match right.get(n.wrapping_sub(1)) {
                    Some(facts) if !facts.terminal || facts.ty.is_some() => return Some(n),
                    Some(_) => "stands for a token that has no value".into(),
                    None if right.len() == 1 => "stands for nothing: this production has 1 symbol".into(),
                    None => format!("stands for nothing: this production has {} symbols", right.len()),
                };
                self.cx.error(token.span, format!("`{}` {fault}", name.as_str()));
                None
            };
            action.tokens.iter().filter_map(used).collect()
        }

        fn check(&self) {
            for (name, facts) in self.symbols.iter().map(|(name, facts)| (name.as_str(), facts)) {
                let Some(span) = facts.span else { continue };
                let error = |fault| Diagnostic::error(span, format!("`{name}` {fault}"));
                if !facts.terminal && !facts.has_rules {
                    let known = self.symbols.iter().filter(|(_, it)| it.terminal || it.has_rules);
                    let known = known.map(|(name, _)| name.as_str());
                    self.cx.report(error("is not declared as a token, and has no rules").suggesting(name, known));
                } else if facts.token && !(name.starts_with(char::is_uppercase) && is_identifier(name)) {
                    self.cx.report(error("cannot be a token: it has to be the name of an OCaml constructor"));
                }
            }
            for (name, &span) in &self.entries {
                let fault = match self.symbols[name] {
                    Facts { terminal: true, .. } => "is a token",
                    Facts { ty: None, .. } => "needs a `%type`",
                    _ if !is_variable(*name) => "is no name for an OCaml function",
                    _ => continue,
                };
                self.cx.error(span, format!("the start symbol `{}` {fault}", name.as_str()));
            }
            if self.entries.is_empty() {
                self.cx.error(Span { end: self.span.start, ..self.span }, "this grammar has no `%start`");
            }
        }
    }
}
