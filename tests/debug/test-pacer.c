/* The arithmetic of pacing, on a clock that the test moves.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "debug/pacer.h"

#define SECOND ((gint64) G_USEC_PER_SEC)
#define START (1000 * SECOND)

static B32Pacer
start_at (double speed)
{
  B32Pacer pacer = { 0 };

  b32_pacer_set_speed (&pacer, speed, 0);
  b32_pacer_start (&pacer, START, FALSE);
  return pacer;
}

static void
test_no_drift (void)
{
  static const double speeds[] = { 0.2, 0.25, 1.0 / 3, 0.5, 1, 2, 4, 10, 100, 1000, 1e5, 1e6 };
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (gsize i = 0; i < G_N_ELEMENTS (speeds); i++)
    {
      B32Pacer pacer = start_at (speeds[i]);
      guint n_wakings = 0;

      while (b32_pacer_get_deadline (&pacer) <= START + 600 * SECOND)
        {
          gint64 deadline = b32_pacer_get_deadline (&pacer);
          gint64 lateness = g_rand_int_range (rand, 0, 3000);

          g_assert_cmpuint (b32_pacer_get_budget (&pacer, deadline - 1, G_MAXUINT32), ==, 0);
          pacer.steps += b32_pacer_get_budget (&pacer, deadline + lateness, G_MAXUINT32);
          n_wakings++;
        }
      g_assert_cmpfloat_with_epsilon ((double) pacer.steps, 600 * speeds[i], 1.1 + speeds[i] / 50);
      g_assert_cmpuint (n_wakings, <=, (guint64) 600 * 100);
    }
}

static void
test_first_step (void)
{
  B32Pacer pacer = start_at (0.2);

  g_assert_cmpint (b32_pacer_get_deadline (&pacer), ==, START + 5 * SECOND);
  b32_pacer_start (&pacer, START, TRUE);
  g_assert_cmpuint (b32_pacer_get_budget (&pacer, START, 100), ==, 1);
}

static void
test_change_of_speed (void)
{
  B32Pacer pacer = start_at (0.2);

  b32_pacer_set_speed (&pacer, 0.2, START + SECOND);
  g_assert_cmpint (b32_pacer_get_deadline (&pacer), ==, START + 5 * SECOND);
  b32_pacer_set_speed (&pacer, 10, START + 4 * SECOND);
  g_assert_cmpuint (b32_pacer_get_budget (&pacer, START + 41 * SECOND / 10, 100), ==, 1);
  b32_pacer_set_speed (&pacer, -1, START + 5 * SECOND);
  g_assert_cmpuint (b32_pacer_get_budget (&pacer, START + 5 * SECOND, 100), ==, 100);
  b32_pacer_set_speed (&pacer, 1e-300, START);
  g_assert_cmpint (b32_pacer_get_deadline (&pacer), ==, START + 1000 * SECOND);
}

static void
test_no_burst (void)
{
  B32Pacer pacer = start_at (10);

  b32_pacer_sleep (&pacer, SECOND / 4, START);
  g_assert_cmpuint (b32_pacer_get_budget (&pacer, START + SECOND / 4, 100), ==, 0);
  g_assert_cmpuint (b32_pacer_get_budget (&pacer, b32_pacer_get_deadline (&pacer), 100), ==, 1);
  g_assert_cmpuint (b32_pacer_get_budget (&pacer, START + 3600 * SECOND, 100), ==, 1);
}

static void
test_sleep_outlasts_change_of_speed (void)
{
  B32Pacer pacer = start_at (10);

  b32_pacer_sleep (&pacer, SECOND, START);
  b32_pacer_set_speed (&pacer, 0, START + 1);
  g_assert_cmpint (b32_pacer_get_deadline (&pacer), ==, START + SECOND);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/pacer/no-drift", test_no_drift);
  g_test_add_func ("/pacer/first-step", test_first_step);
  g_test_add_func ("/pacer/change-of-speed", test_change_of_speed);
  g_test_add_func ("/pacer/no-burst", test_no_burst);
  g_test_add_func ("/pacer/sleep-outlasts-change-of-speed", test_sleep_outlasts_change_of_speed);
  return g_test_run ();
}
