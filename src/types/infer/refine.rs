//! What matching a GADT's constructor teaches about type variables.

use std::rc::Rc;

use super::Inference;
use crate::source::Span;
use crate::types::ty::Ty;
use crate::types::unify::{same, unify};

impl Inference<'_> {
    /// Takes the types to be equal until the current scope ends. Tells whether they can be.
    ///
    /// The variables of the constructor, which are at the current level, give way first, and for good.
    pub(super) fn refine(&mut self, declared: &Ty, matched: &Ty, place: Span) -> bool {
        let level = self.scope.level;
        let (variable, ty) = match (declared.view(), matched.view()) {
            _ if same(declared, matched) => return true,
            (Ty::Rigid(own), _) if own.level == level => return own.refine(matched),
            (Ty::Unknown(_), _) | (_, Ty::Unknown(_)) => return unify(declared, matched, place).is_ok(),
            (_, Ty::Rigid(variable)) => (variable, declared),
            (Ty::Rigid(variable), _) => (variable, matched),
            (Ty::App(left), Ty::App(right)) => {
                return self.refine(&left.0, &right.0, place) && self.refine(&left.1, &right.1, place);
            }
            _ => return false,
        };
        self.refined.push(Rc::clone(variable));
        variable.refine(ty)
    }
}
