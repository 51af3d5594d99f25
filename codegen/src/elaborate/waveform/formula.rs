//! Reads a formula such as `(156.25 + 2.757 * frame_rate.trim) / frame_rate.divider`.

use std::{iter::Peekable, vec};

use crate::{
    elaborate::effects::field_at,
    model::{
        Command, Placement, TypeKind,
        waveform::{Formula, Operator},
    },
    read::Text,
    report::Mistake,
};

const MAX_TOKENS: usize = 64;
/// By rising precedence.
const OPERATORS: [[(&str, Operator); 2]; 2] =
    [[("+", Operator::Add), ("-", Operator::Subtract)], [("*", Operator::Multiply), ("/", Operator::Divide)]];

type Names = [(Text, Option<Text>)];

pub(super) fn parse(text: &Text, names: &Names, commands: &[Command]) -> Result<Formula, Mistake> {
    let spaced = text.replace('(', " ( ").replace(')', " ) ");
    let tokens: Vec<_> = spaced.split_whitespace().collect();
    if tokens.len() > MAX_TOKENS {
        return Err(text.span.error(format!("this formula has more terms than the limit of {MAX_TOKENS}")));
    }
    let mut parser = Parser { text, tokens: tokens.into_iter().peekable(), names, commands };
    let formula = parser.operations(0)?;
    if parser.tokens.next().is_some() { Err(parser.malformed()) } else { Ok(formula) }
}

struct Parser<'a> {
    text: &'a Text,
    tokens: Peekable<vec::IntoIter<&'a str>>,
    names: &'a Names,
    commands: &'a [Command],
}

impl Parser<'_> {
    fn malformed(&self) -> Mistake {
        let help = "join numbers and `command.field` by `+`, `-`, `*` or `/`, with a space on each side";
        self.text.span.error(format!("`{}` is not a formula", self.text)).help(help)
    }

    fn operations(&mut self, precedence: usize) -> Result<Formula, Mistake> {
        let Some(operators) = OPERATORS.get(precedence) else { return self.term() };
        let mut formula = self.operations(precedence + 1)?;
        while let Some((_, operator)) = operators.iter().find(|(sign, _)| self.tokens.next_if_eq(sign).is_some()) {
            formula = Formula::Operation(formula.into(), *operator, self.operations(precedence + 1)?.into());
        }
        Ok(formula)
    }

    fn term(&mut self) -> Result<Formula, Mistake> {
        let token = self.tokens.next().ok_or_else(|| self.malformed())?;
        if token == "(" {
            let inner = self.operations(0)?;
            return self.tokens.next_if_eq(&")").map(|_| inner).ok_or_else(|| self.malformed());
        }
        match (number(token), token.strip_prefix('-')) {
            (Some(number), _) => Ok(Formula::Number(number)),
            (None, Some(path)) => {
                Ok(Formula::Operation(Formula::Number(0.0).into(), Operator::Subtract, self.field(path)?.into()))
            }
            (None, None) => self.field(token),
        }
    }

    fn field(&self, path: &str) -> Result<Formula, Mistake> {
        let span = self.text.span;
        let (command, index) = field_at(&Text { span, value: path.to_owned() }, None, self.commands)?;
        let field = &command.layout.fields[index];
        let named = match (&field.ty.kind, &field.placement) {
            (TypeKind::Number(_), Placement::Bits(_)) => Vec::new(),
            (TypeKind::Enum(variants), Placement::Bits(_)) if !self.names.is_empty() => {
                let numbered = |(name, text): &(Text, Option<Text>)| {
                    let variant = variants.iter().find(|variant| variant.name == name.value);
                    let numbered = variant.map(|variant| variant.code).zip(text.as_deref().and_then(number));
                    numbered.ok_or_else(|| name.span.error(format!("expected a value of `{path}` and a number for it")))
                };
                self.names.iter().map(numbered).collect::<Result<_, _>>()?
            }
            _ => return Err(span.error(format!("`{path}` is not a number"))),
        };
        Ok(Formula::Field { opcode: command.opcode, index, named })
    }
}

fn number(text: &str) -> Option<f64> {
    text.parse().ok().filter(|number: &f64| number.is_finite())
}
