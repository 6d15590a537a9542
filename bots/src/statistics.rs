//! Running sums.

#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Moments {
    pub(crate) count: f64,
    sum: f64,
    squares: f64,
}

impl Moments {
    pub(crate) fn add(&mut self, value: f64) {
        self.count += 1.0;
        self.sum += value;
        self.squares += value * value;
    }

    pub(crate) fn mean(&self) -> f64 {
        self.sum / self.count.max(1.0)
    }

    /// The standard deviation, with what is only rounding left out.
    pub(crate) fn spread(&self) -> f64 {
        let square = self.squares / self.count.max(1.0);
        Some(square - self.mean() * self.mean())
            .filter(|&it| it > square * 1e-12)
            .map_or(0.0, f64::sqrt)
    }
}

#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Correlation {
    pub(crate) cause: Moments,
    pub(crate) effect: Moments,
    products: f64,
}

impl Correlation {
    pub(crate) fn add(&mut self, cause: f64, effect: f64) {
        self.cause.add(cause);
        self.effect.add(effect);
        self.products += cause * effect;
    }

    /// From -1 to 1, and 0 if either never varies.
    pub(crate) fn strength(&self) -> f64 {
        let Self { cause, effect, products } = self;
        let covariance = products / cause.count.max(1.0) - cause.mean() * effect.mean();
        Some(cause.spread() * effect.spread())
            .filter(|&it| it > 0.0)
            .map_or(0.0, |it| covariance / it)
    }

    /// How much effect one more of the cause brings.
    pub(crate) fn slope(&self) -> f64 {
        self.strength() * self.effect.spread() / self.cause.spread().max(f64::MIN_POSITIVE)
    }

    /// In standard errors.
    pub(crate) fn significance(&self) -> f64 {
        self.strength().abs() * self.cause.count.sqrt()
    }
}

/// How far each seat's result is from those that it has had of late.
pub(crate) struct Surprise {
    means: Vec<f32>,
    variance: f32,
    count: f32,
}

impl Surprise {
    pub(crate) fn new(seats: usize) -> Self {
        Self { means: vec![0.0; seats], variance: 0.0, count: 0.0 }
    }

    fn spread(&self) -> f32 {
        self.variance.sqrt().max(1e-6)
    }

    /// Turns each result into the standard deviations by which it is better than usual.
    pub(crate) fn measure(&mut self, results: &mut [f32]) {
        self.count += 1.0;
        let (share, mut squares) = (1.0 / self.count.min(100.0), 0.0);
        for (result, mean) in results.iter_mut().zip(&mut self.means) {
            let gap = *result - *mean;
            *mean += share * gap;
            *result = if self.count > 1.0 { gap } else { 0.0 };
            squares += *result * *result;
        }
        self.variance += share * (squares / results.len() as f32 - self.variance);
        results.iter_mut().for_each(|it| *it = (*it / self.spread()).clamp(-3.0, 3.0));
    }
}
