//! The outline of a pass: its header, state, sections and helpers. Rules stay tokens until the grammars are known.

use proc_macro2::{Delimiter, Ident, TokenStream};

use crate::tokens::{Cursor, Result, fail};

pub struct Outline {
    pub docs: String,
    pub visibility: TokenStream,
    pub name: Ident,
    /// `<const NAME: Type>`, by which a table can have one pass in several strengths.
    pub constant: Option<Variable>,
    /// What an analysis is made from.
    pub arguments: Vec<Variable>,
    pub input: Ident,
    /// An analysis has none.
    pub output: Option<Ident>,
    pub context: Option<TokenStream>,
    pub state: Vec<(Lifetime, Variable)>,
    pub sections: Vec<Section>,
    pub helpers: TokenStream,
    pub finish: TokenStream,
    /// The production in the first `ahead!(…)`.
    pub ahead: Option<String>,
}

/// When a piece of state is made afresh.
#[derive(Clone, Copy, PartialEq)]
pub enum Lifetime {
    Program,
    Definition,
    /// Per definition, and for each subtree that a pattern asks it of.
    Synthesized,
}

/// `name: Type = initial`.
#[derive(Clone)]
pub struct Variable {
    pub name: Ident,
    pub of_type: TokenStream,
    pub initial: Option<TokenStream>,
}

#[derive(Clone)]
pub struct Section {
    pub sort: Ident,
    /// It is for the binders of a terminal, not its uses.
    pub binds: bool,
    /// The name after `as`.
    pub alias: Option<Ident>,
    pub inherited: Vec<Variable>,
    pub result: Option<TokenStream>,
    pub rules: Vec<Rule>,
}

#[derive(Clone)]
pub struct Rule {
    pub pattern: Cursor,
    pub guard: Option<TokenStream>,
    pub body: Cursor,
}

impl Variable {
    fn parse(input: &mut Cursor, end: &str) -> Result<Variable> {
        let name = input.ident()?;
        input.expect(":")?;
        let of_type = input.until(&["=", end]);
        let initial = input.eat("=").then(|| input.take(input.find(end).unwrap_or(input.remaining().len())));
        input.eat(end);
        Ok(Variable { name, of_type, initial })
    }

    fn list(input: &mut Cursor) -> Result<Vec<Variable>> {
        let mut variables = Vec::new();
        if let Some(mut inner) = input.group(Delimiter::Parenthesis) {
            while !inner.is_empty() {
                variables.push(Variable::parse(&mut inner, ",")?);
            }
        }
        Ok(variables)
    }
}

impl Rule {
    fn parse(input: &mut Cursor) -> Result<Rule> {
        let start = input.span();
        let Some(arrow) = input.find("=>") else { return fail(start, "a rule is `pattern => result`") };
        let guard_at = input.find("if").filter(|&at| at < arrow);
        let pattern = Cursor::new(input.take(guard_at.unwrap_or(arrow)), start);
        let guard = guard_at.map(|at| input.take(arrow - at));
        input.expect("=>")?;
        let length = match input.find("=>") {
            _ if input.at_group(Delimiter::Brace) && !input.at_ahead(1, ".") => 1,
            // The body may have commas of its own, but the next pattern has none.
            Some(next) => match (0..next).rfind(|&at| input.at_ahead(at, ",")) {
                Some(comma) => comma,
                None => return fail(input.span(), "expected `,` after this rule"),
            },
            None => {
                let length = input.remaining().len();
                length - usize::from(length > 0 && input.at_ahead(length - 1, ","))
            }
        };
        let body = Cursor::new(input.take(length), start);
        input.eat(",");
        Ok(Rule { pattern, guard, body })
    }
}

impl Section {
    fn parse(input: &mut Cursor) -> Result<Section> {
        let (binds, sort) = (input.eat("bind"), input.ident()?);
        let alias = if input.eat("as") { Some(input.ident()?) } else { None };
        let inherited = Variable::list(input)?;
        let result = input.eat("->").then(|| input.until(&[]));
        let (mut body, mut rules) = (input.braces()?, Vec::new());
        while !body.is_empty() {
            body.attributes();
            rules.push(Rule::parse(&mut body)?);
        }
        Ok(Section { sort, binds, alias, inherited, result, rules })
    }
}

fn first_ahead(mut input: Cursor) -> Option<String> {
    while !input.is_empty() {
        if input.at("ahead") && input.at_ahead(1, "!") {
            input.take(2);
            return Some(input.group(Delimiter::Parenthesis)?.word().ok()?.0);
        }
        match [Delimiter::Parenthesis, Delimiter::Brace, Delimiter::Bracket]
            .into_iter()
            .find_map(|each| input.group(each))
        {
            Some(inner) => match first_ahead(inner) {
                None => {}
                found => return found,
            },
            None => drop(input.take(1)),
        }
    }
    None
}

impl Outline {
    pub fn parse(mut input: Cursor) -> Result<Outline> {
        let (docs, visibility, name) = (input.docs(), input.visibility(), input.ident()?);
        let constant = input.eat("<").then(|| input.expect("const").and_then(|()| Variable::parse(&mut input, ">")));
        let (constant, arguments) = (constant.transpose()?, Variable::list(&mut input)?);
        input.expect(":")?;
        let from = input.ident()?;
        let output = if input.eat("->") { Some(input.ident()?) } else { None };
        let context = input.eat("with").then(|| input.until(&[]));
        let mut body = input.braces()?;
        input.expect_end()?;
        let ahead = first_ahead(body.clone());

        let (mut state, mut sections) = (Vec::new(), Vec::new());
        let (mut helpers, mut finish) = (TokenStream::new(), TokenStream::new());
        let lifetimes =
            [("static", Lifetime::Program), ("let", Lifetime::Definition), ("synthesized", Lifetime::Synthesized)];
        while !body.is_empty() {
            let mut item = body.clone();
            body.attributes();
            if let Some((_, lifetime)) = lifetimes.into_iter().find(|(keyword, _)| body.eat(keyword)) {
                state.push((lifetime, Variable::parse(&mut body, ";")?));
            } else if body.at("fn") || body.at("pub") {
                body.until(&[]);
                body.braces()?;
                helpers.extend(item.take(item.remaining().len() - body.remaining().len()));
            } else if body.eat("finish") {
                finish = body.braces()?.rest();
            } else {
                sections.push(Section::parse(&mut body)?);
            }
        }
        Ok(Outline {
            docs,
            visibility,
            name,
            constant,
            arguments,
            input: from,
            output,
            context,
            state,
            sections,
            helpers,
            finish,
            ahead,
        })
    }
}
