//! What each label and each return point needs.
//!
//! Code needs its free variables, and what is needed by the labels it may jump to. These are the inclusion constraints
//! of lambda lifting, with labels for functions, and are solved in the same way.

use minicaml_base::{Atom, Label, Var, digraph};
use minicaml_ir::Returning;
use nanopass::{Map, Set, analysis};

use crate::captures::Captures;

/// Where control can arrive.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Point {
    Label(Label),
    /// The return point and the handler of the call at this address.
    After(usize),
}

impl Point {
    pub fn after(call: Returning::Term) -> Point {
        Point::After(std::ptr::from_ref(call).addr())
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Need {
    Var(Var),
    Label(Label),
}

analysis! {
    Needs: Returning {
        let captures: Captures<Point, Need>;

        Term {
            (cont k params [_] body) => {
                self.bind_label(k);
                self.region(Point::Label(k), params, None, body)
            }
            call @ (call results [_] [_] handler rest) => self.region(Point::after(call), results, handler, rest),
        }
        Cont {
            (point k params body) => {
                self.bind_label(k);
                self.region(Point::Label(k), params, None, body)
            }
        }
        Atom { Atom::Var(x) => self.captures.mention(Need::Var(x)) }
        Label { k => self.captures.mention(Need::Label(k)) }
        bind Var { x => self.captures.bind(Need::Var(x)) }
        bind Label { k => self.captures.bind(Need::Label(k)) }

        fn region(
            &mut self,
            point: Point,
            params: &[Var],
            handler: Option<Returning::Handler<'a>>,
            body: Returning::Term<'a>,
        ) {
            self.captures.enter();
            self.bind_var_list(params);
            handler.into_iter().for_each(|handler| self.handler(handler));
            self.term(body);
            self.captures.leave(point);
        }
    }
}

/// The variables that are live at each point of a definition, in the order of their names.
pub fn live_variables(definition: Returning::Def) -> Map<Point, Vec<Var>> {
    let mut needs = Needs::new();
    needs.def(definition);
    let free = needs.captures.free;
    let label = |need: &Need| if let Need::Label(k) = *need { free.get_index_of(&Point::Label(k)) } else { None };
    let variable = |need: &Need| if let Need::Var(x) = *need { Some(x) } else { None };
    let jumps: Vec<Vec<usize>> = free.values().map(|needs| needs.iter().filter_map(label).collect()).collect();
    let mut live: Vec<Set<Var>> = free.values().map(|needs| needs.iter().filter_map(variable).collect()).collect();
    digraph::solve(&jumps, &mut live, |set, more| set.extend(more));
    let in_order = |set: Set<Var>| set.sorted_by(|x, y| x.name.number.cmp(&y.name.number)).collect();
    free.keys().copied().zip(live.into_iter().map(in_order)).collect()
}
