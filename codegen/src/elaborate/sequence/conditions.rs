//! Conditions, and the values that depend on them.

use std::sync::LazyLock;

use super::{
    arguments::{self, Argument},
    expression,
};
use crate::{
    model::{Colors, Command, Condition, Mirror, Mode, Panel, TypeKind, Word},
    read::{Content, Node, Text},
    report::{Mistake, Span},
};

/// Those that are decided when the panel is built.
const BUILD_CONDITIONS: [&str; 5] = ["accent", "offers_partial", "mirror_x", "mirror_y", "overrides_otp"];

/// What is known at one step.
pub(super) struct Known<'a> {
    pub panel: &'a Panel,
    pub overrides_otp: bool,
    /// The run-time conditions of the branches that the step is in.
    pub assumed: Vec<(Condition, bool)>,
}

/// Why there is no answer.
pub(super) enum Undecided {
    /// Only the firmware knows, so each case needs steps of its own.
    Until(Condition, Span),
    Wrong(Mistake),
}

impl From<Mistake> for Undecided {
    fn from(mistake: Mistake) -> Self {
        Self::Wrong(mistake)
    }
}

/// A condition without its `not`.
fn subject(condition: &str) -> &str {
    condition.strip_prefix("not ").unwrap_or(condition).trim()
}

pub(super) fn is_named_in(node: &Node, condition: &str) -> bool {
    match &node.content {
        Content::Scalar(word) => subject(word) == condition,
        Content::List(nodes) => nodes.iter().any(|node| is_named_in(node, condition)),
        _ => node.entries().iter().any(|(_, node)| is_named_in(node, condition)),
    }
}

fn names<'a>() -> impl Iterator<Item = &'a str> + Clone {
    BUILD_CONDITIONS.into_iter().chain(Condition::words())
}

impl Known<'_> {
    /// The branch to take of `{ if, then, else }`.
    pub fn branch<'n>(&self, choice: &'n Node) -> Result<Option<&'n Node>, Undecided> {
        choice.expect_keys(&["if", "then", "else"], "an `if`")?;
        let condition = choice.get("if").unwrap_or(choice).expect_text("a condition")?;
        let then = choice.get("then").ok_or_else(|| choice.span.error("this `if` has no `then`"))?;
        Ok(if self.holds(&condition)? { Some(then) } else { choice.get("else") })
    }

    fn holds(&self, condition: &Text) -> Result<bool, Undecided> {
        let (name, panel) = (condition.part(subject(condition)), self.panel);
        let holds = match (&*name, Condition::from_word(&name)) {
            ("accent", _) => panel.colors != Colors::BlackWhite,
            ("offers_partial", _) => panel.modes.contains(&Mode::Partial),
            ("mirror_x", _) => matches!(panel.mirror, Some(Mirror::X | Mirror::Xy)),
            ("mirror_y", _) => matches!(panel.mirror, Some(Mirror::Y | Mirror::Xy)),
            ("overrides_otp", _) => self.overrides_otp,
            (_, Some(Condition::AccentBorder)) if panel.colors == Colors::BlackWhite => false,
            (_, Some(chosen)) => {
                let assumed = self.assumed.iter().find(|(own, _)| *own == chosen);
                assumed.ok_or(Undecided::Until(chosen, name.span))?.1
            }
            _ if name.contains(['<', '>', '=']) => expression::compare(&name, panel.size_per_chip())?,
            _ => return Err(name.span.unknown(format!("unknown condition `{name}`"), &name, names()).into()),
        };
        Ok(holds != condition.starts_with("not "))
    }

    /// The values that `node` gives the command, with each choice among them made.
    pub fn arguments<'n>(&self, command: &Command, mut node: &'n Node) -> Result<Vec<Argument<'n>>, Undecided> {
        while node.get("if").is_some() && command.layout.field("if").is_none() {
            let lacking =
                || node.span.error("this `if` has no `else`").help("to send nothing, put the `if` round the step");
            node.get("else").ok_or_else(lacking)?;
            node = self.branch(node)?.ok_or_else(lacking)?;
        }
        let mut decided = Vec::new();
        for (name, node) in arguments::read(command, node)? {
            let is_flag = command.layout.field(&name).is_some_and(|field| matches!(field.ty.kind, TypeKind::Bool));
            decided.extend(self.value(node, is_flag)?.map(|node| (name, node)));
        }
        Ok(decided)
    }

    /// `None` leaves the field out.
    fn value<'n>(&self, node: &'n Node, is_flag: bool) -> Result<Option<&'n Node>, Undecided> {
        static FLAGS: LazyLock<[Node; 2]> = LazyLock::new(|| {
            [false, true].map(|flag| Node { span: Span::default(), content: Content::Scalar(flag.to_string()) })
        });
        match node.text() {
            Some(text) if is_flag && (names().any(|name| name == subject(&text)) || text.contains(['<', '>', '='])) => {
                Ok(Some(&FLAGS[usize::from(self.holds(&text)?)]))
            }
            None if node.get("if").is_some() => self.branch(node)?.map_or(Ok(None), |node| self.value(node, is_flag)),
            _ => Ok(Some(node)),
        }
    }
}
