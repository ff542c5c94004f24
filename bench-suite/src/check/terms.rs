//! What a check compares under: what its flags say, and otherwise what its baseline was made with.

use super::Baseline;
use crate::error::{Error, Result};
use crate::settings::Settings;
use crate::variants::compared;
use itertools::Itertools;
use strictly::Variant;

/// What `--update` writes a baseline with.
pub struct Terms {
    pub settings: Settings,
    pub variants: Vec<Variant>,
    /// The user named the variants, so no release adds to them.
    pub is_chosen: bool,
}

impl Terms {
    pub fn new(settings: Settings, asked: &[Variant], stored: Option<&Baseline>) -> Terms {
        let kept = stored.filter(|stored| stored.chosen).map_or(&[][..], |stored| &stored.variants.0);
        let chosen = if asked.is_empty() { kept } else { asked };
        Terms {
            settings: settings.or(stored.map(|stored| stored.settings).unwrap_or_default()),
            variants: if chosen.is_empty() { compared() } else { chosen.iter().copied().unique().collect() },
            is_chosen: !chosen.is_empty(),
        }
    }

    /// Refuses a comparison of facts that were not found in the same way.
    pub fn fit(&self, stored: &Baseline) -> Result {
        let lacking = self.variants.iter().find(|variant| self.is_chosen && !stored.variants.0.contains(variant));
        let problem = match lacking {
            _ if self.settings.options() != stored.settings.options() => {
                format!("the baseline was made with {}, not {}", stored.settings, self.settings)
            }
            Some(variant) => format!("the baseline has no facts under {variant}"),
            None => return Ok(()),
        };
        Err(Error::Unusable(format!("{problem}; add --update to remake it, or name another with --baseline")))
    }
}
