import numpy as np
import pytest
from scipy import integrate, optimize, stats

from bearingfit.mechanics.spread import Loss, Spread, clipped, population


def normal(mean, sd):
    """With a worst case so wide that it cuts nothing off."""
    return Spread(mean - 9 * sd, mean + 9 * sd, mean, sd, mean - 3 * sd, mean + 3 * sd)


def test_tight_fits_give_mean_and_three_sigma():
    left = population(normal(30, 3), [Loss(normal(40, 4)), Loss(normal(200, 12))])
    assert (left.spread.mean, left.spread.sd) == pytest.approx((-210, 13))
    assert left.spread.probable == pytest.approx((-249, -171))
    assert left.share_below(-223) == pytest.approx(stats.norm.cdf(-1), abs=1e-3)


def test_half_normal_loss():
    loss = clipped(normal(0, 2))
    assert (loss.mean, loss.sd**2) == pytest.approx((2 / np.sqrt(2 * np.pi), 4 * (0.5 - 0.5 / np.pi)))
    assert loss.probable == (0, 6)


@pytest.mark.parametrize(
    ("size_sd", "mean", "sd"), [(3, 0, 5), (0.5, 2, 6), (6, -2, 1), (2, -8, 5), (2, 9, 4)]
)
def test_transition_fit_against_quadrature(size_sd, mean, sd):
    def share_below(x):
        def tight(u):
            return stats.norm.pdf(u, mean, sd) * stats.norm.cdf(x + u, 20, size_sd)

        loose = stats.norm.cdf(0, mean, sd) * stats.norm.cdf(x, 20, size_sd)
        return loose + integrate.quad(tight, 0, mean + 9 * sd, points=[max(20 - x, 0)])[0]

    exact = [
        optimize.brentq(lambda x, z=z: share_below(x) - stats.norm.cdf(z), -40, 60, xtol=1e-4)
        for z in (-3, 3)
    ]
    left = population(normal(20, size_sd), [Loss(normal(mean, sd))])
    assert left.spread.probable == pytest.approx(exact, abs=0.02 * left.spread.sd)
    assert left.share_below(17) == pytest.approx(share_below(17), abs=1e-3)


def test_capped_loss_against_a_sample():
    random = np.random.default_rng(1)
    sample = random.normal(10, 1, 2_000_000) - np.clip(random.normal(2, 4, 2_000_000), 0, 5)
    left = population(normal(10, 1), [Loss(normal(2, 4), cap=5)])
    assert (left.spread.mean, left.spread.sd) == pytest.approx((sample.mean(), sample.std()), abs=0.01)
    assert left.spread.probable == pytest.approx(np.quantile(sample, [0.00135, 0.99865]), abs=0.05)


def test_exact_sizes_have_no_spread():
    left = population(Spread.of_size(12, 12), [Loss(Spread.of_size(5, 5)), Loss(Spread.of_size(-3, -3))])
    assert left.spread == Spread(7, 7, 7, 0, 7, 7)
    assert (left.share_below(7), left.share_below(7.001)) == (0, 1)


@pytest.mark.parametrize("size", [9, 100_000])
def test_the_normal_distribution_on_small_and_large_arrays(size):
    left = population(normal(30, 3), [])
    z = np.linspace(-2.9, 2.9, size)
    np.testing.assert_allclose(left.at_probits(z), 30 + 3 * z, atol=1e-3)
