/* A seeded walk of 2,000 actions, keys and clicks over the real window. Any warning ends the
 * test, and after each stretch the window must still run a program correctly.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "core/machine-list.h"
#include "window/harness.h"

#define N_MOVES 2000
#define N_STRETCHES 9

/* Nothing here opens a file chooser, which would lead the walk out among other files. */
static const char *const keys[] = {
  "F5",
  "F5",
  "F5",
  "F6",
  "F7",
  "F7",
  "F7",
  "F8",
  "F4",
  "F9",
  "F2",
  "F12",
  "<Shift>F5",
  "<Shift>F7",
  "<Shift>F7",
  "<Shift>F8",
  "<Shift>F9",
  "<Control>F5",
  "<Control><Shift>F5",
  "<Control>b",
  "<Control>k",
  "<Control>period",
  "<Control>slash",
  "<Control>space",
  "<Control>z",
  "<Control>z <Control>z",
  "<Control><Shift>z",
  "<Control>f",
  "<Control>g",
  "<Control>h",
  "<Control>i",
  "<Control>j",
  "<Control>Tab",
  "<Control>Tab",
  "<Control>Return",
  "<Control>Right",
  "<Control>Home",
  "<Control>End",
  "<Control>plus",
  "<Control>minus",
  "<Control>0",
  "<Control><Shift>m",
  "<Alt>1",
  "<Alt>2",
  "<Alt>3",
  "<Alt>4",
  "<Alt>5",
  "<Alt>6",
  "Escape",
  "Return",
  "Tab",
  "BackSpace",
  "Delete",
  "Up",
  "Down",
  "Down",
  "Left",
  "Right",
  "Page_Down",
  "<Shift>Down",
  "<Shift>F10 Escape",
};

static const char *const actions[] = {
  "win.speed(0.0)",
  "win.speed(0.0)",
  "win.speed(4.0)",
  "win.speed(100.0)",
  "win.speed(100000.0)",
  "win.seek(uint64 0)",
  "win.seek(uint64 7)",
  "win.seek(uint64 99999999999)",
  "win.heat",
  "win.classic",
  "win.origin",
  "win.cycle-limit",
  "win.other-speed",
  "win.show-memory(uint32 70000)",
  "win.show-memory(uint32 3)",
  "win.show-line(uint32 9999)",
  "win.who-wrote((uint32 0, uint32 1))",
  "win.who-wrote((uint32 40960, uint32 2))",
  "win.watch((uint32 1, uint32 900))",
  "app.style::dark",
  "app.style::light",
};

static const char *const held_keys[] = {
  "F5", "F7", "F8", "F9", "<Shift>F7", "<Control>b", "<Control>z", "<Control>period", "<Alt>2",
};

static const char *const texts[] = { "a", "5\n", " ", "; ", "X\n", "ld", "$", "q", "<b>%s" };

#define PICK(rand, array) pick (rand, array, G_N_ELEMENTS (array))

/* With --verbose, the log tells what led up to a failure. */
static const char *
pick (GRand *rand, const char *const *choices, gint32 n_choices)
{
  const char *choice = choices[g_rand_int_range (rand, 0, n_choices)];

  if (g_test_verbose ())
    g_test_message ("%s", choice);
  return choice;
}

static void
click_somewhere (B32Window *window, GRand *rand)
{
  static const char *const names[] = { "Source",   "Screen",    "Terminal", "Memory",
                                       "Timeline", "Registers", "Stack",    "Symbols" };
  GtkWidget *widget = harness_find (window, PICK (rand, names));
  double x = g_rand_double (rand);
  double y = g_rand_double (rand);
  graphene_rect_t area;

  /* By the window's coordinates, since the widget may be gone when the click comes. */
  if (widget != NULL && gtk_widget_compute_bounds (widget, GTK_WIDGET (window), &area))
    harness_click_at (window, area.origin.x + x * area.size.width,
                      area.origin.y + y * area.size.height, GDK_BUTTON_PRIMARY);
}

static void
leave_dialogs (B32Window *window, GRand *rand)
{
  while (harness_has_dialog (window))
    {
      GtkWindow *dialog = harness_wait_dialog (window);

      harness_type (g_rand_boolean (rand) ? "7" : "-");
      harness_key ("Return");
      if (harness_has_dialog (window))
        gtk_window_close (dialog);
      harness_flush ();
      harness_focus (window);
    }
}

static void
move (B32Window *window, GRand *rand)
{
  const B32Machine *const *machines = b32_machine_list ();
  int kind = g_rand_int_range (rand, 0, 100);

  if (kind < 1)
    harness_hold_key (PICK (rand, held_keys), 10);
  else if (kind < 68)
    harness_key (PICK (rand, keys));
  else if (kind < 84)
    harness_action (window, PICK (rand, actions));
  else if (kind < 92)
    harness_type (PICK (rand, texts));
  else if (kind < 99)
    click_somewhere (window, rand);
  else
    gtk_widget_activate_action (
        GTK_WIDGET (window), "win.machine", "s",
        machines[g_rand_int_range (rand, 0, (gint32) g_strv_length ((char **) machines))]->id);

  harness_flush ();
  leave_dialogs (window, rand);
}

static void
check_still_runs (B32Window *window)
{
  b32_project_set_untitled (b32_window_get_project (window), b32_machine_find ("reg16"), NULL,
                            " ldc 3 -7\n halt\n");
  b32_debugger_set_speed (b32_window_get_debugger (window), 0);
  harness_action (window, "win.restart");
  harness_action (window, "win.step-over");
  harness_action (window, "win.step");
  harness_wait_equal (window, "Register 3", "-7");
}

static void
test_walk (void)
{
  const char *seed = g_getenv ("B32_WALK_SEED");
  g_autoptr (GRand) rand =
      g_rand_new_with_seed (seed != NULL ? (guint32) g_ascii_strtoull (seed, NULL, 10) : 32);
  const B32Machine *const *machines = b32_machine_list ();

  for (guint stretch = 0; stretch < N_STRETCHES; stretch++)
    {
      const B32Machine *machine = machines[stretch % g_strv_length ((char **) machines)];
      gint32 n_samples = 0;
      g_autofree char *name = NULL;
      B32Window *window;

      while (machine->samples[n_samples].file != NULL)
        n_samples++;
      name = g_strjoin ("/", machine->id,
                        machine->samples[g_rand_int_range (rand, 0, n_samples)].file, NULL);
      window = harness_open_sample (name);

      for (guint i = 0; i < (N_MOVES + N_STRETCHES - 1) / N_STRETCHES; i++)
        move (window, rand);

      check_still_runs (window);
      harness_close_all ();
    }
}

int
main (int argc, char **argv)
{
  /* With a screen reader's bus, GTK runs code that it otherwise would not. */
  g_setenv ("GTK_A11Y", "atspi", TRUE);
  harness_init (&argc, &argv);
  harness_add ("/random-walk", test_walk);

  return harness_run ();
}
