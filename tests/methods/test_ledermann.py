import numpy as np
import pytest

from cr_mortality.errors import InputError
from cr_mortality.methods.ledermann import fit_network, network_entries, network_qx

NETWORK = np.array([[0.07, 0.84, 0.04], [-1.5, 1.4, 0.03], [-1.0, -0.04, 1.24]])
Q5 = np.array([0.5, 0.4, 0.3, 0.2, 0.1, 0.05])
Q45 = np.array([0.52, 0.46, 0.39, 0.33, 0.22, 0.15])


def test_network_follows_its_equation():
    # log10(1000 q) = -1 + 1 * 2 + 0.5 * 2 = 2
    assert network_qx([[-1, 1, 0.5]], 0.1, 0.1) == pytest.approx([0.1])


def test_many_entries_give_the_same_tables_as_one_at_a_time():
    one_by_one = [network_qx(NETWORK, *pair) for pair in zip(Q5, Q45, strict=True)]
    assert network_qx(NETWORK, Q5, Q45) == pytest.approx(np.array(one_by_one))


def test_fit_recovers_a_known_network():
    assert fit_network(Q5, Q45, network_qx(NETWORK, Q5, Q45)) == pytest.approx(NETWORK)


def test_fit_to_rounded_tables_predicts_a_table_it_did_not_see():
    fitted = fit_network(Q5, Q45, network_qx(NETWORK, Q5, Q45).round(5))
    assert network_qx(fitted, 0.25, 0.36) == pytest.approx(
        network_qx(NETWORK, 0.25, 0.36), abs=1e-5
    )


def test_fit_refuses_entries_that_cannot_tell_the_coefficients_apart():
    with pytest.raises(InputError, match="one line"):
        fit_network(Q5, Q5, network_qx(NETWORK, Q5, Q5))


def test_fit_refuses_tables_by_column():
    with pytest.raises(InputError, match="one row for each pair"):
        fit_network(Q5, Q45, network_qx(NETWORK, Q5, Q45).T)


@pytest.mark.parametrize("q5", [0, 1, 365.95, -0.1, np.nan])
def test_entries_must_be_probabilities(q5):
    with pytest.raises(InputError, match="5q0 is"):
        network_qx(NETWORK, q5, 0.3)


def test_no_probability_above_one_comes_out():
    with pytest.raises(InputError, match="above 1"):
        network_qx([[1, 1, 0]], 0.5, 0.5)


def test_entries_come_from_survivors():
    q5, q45 = network_entries([0, 1, 5, 45, 65], [1000, 900, 800, 500, 300])
    assert (q5, q45) == pytest.approx((0.2, 0.4))


def test_entries_name_the_missing_age():
    with pytest.raises(InputError, match="age 65"):
        network_entries([0, 5, 45, 60], [1000, 800, 500, 300])
