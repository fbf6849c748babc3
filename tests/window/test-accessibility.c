/* Walks the running program's accessible tree over the bus, as a screen reader does, and checks
 * that every control has a name.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <atspi/atspi.h>
#include <gtk/gtk.h>
#include <string.h>

#include "config.h"

#define PATIENCE (60 * G_TIME_SPAN_SECOND)
#define POLL (50 * G_TIME_SPAN_MILLISECOND)

G_DEFINE_AUTOPTR_CLEANUP_FUNC (AtspiAccessible, g_object_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (AtspiEventListener, g_object_unref)

typedef struct
{
  const char *wanted; /* The start of a name. */
  gboolean is_found;
  guint n_controls;
  GString *nameless;
} Walk;

static gboolean
is_control (AtspiRole role)
{
  static const AtspiRole roles[] = {
    ATSPI_ROLE_PUSH_BUTTON,  ATSPI_ROLE_TOGGLE_BUTTON, ATSPI_ROLE_CHECK_BOX,
    ATSPI_ROLE_RADIO_BUTTON, ATSPI_ROLE_COMBO_BOX,     ATSPI_ROLE_ENTRY,
    ATSPI_ROLE_TEXT,         ATSPI_ROLE_SLIDER,        ATSPI_ROLE_SPIN_BUTTON,
    ATSPI_ROLE_LIST,         ATSPI_ROLE_LIST_ITEM,     ATSPI_ROLE_TABLE,
    ATSPI_ROLE_MENU_ITEM,    ATSPI_ROLE_PAGE_TAB,      ATSPI_ROLE_PROGRESS_BAR,
  };

  for (gsize i = 0; i < G_N_ELEMENTS (roles); i++)
    if (role == roles[i])
      return TRUE;
  return FALSE;
}

static void
visit (AtspiAccessible *node, const char *parent_path, Walk *walk)
{
  g_autofree char *name = NULL;
  g_autofree char *path = NULL;
  g_autofree char *role = NULL;

  atspi_accessible_clear_cache (node);
  name = atspi_accessible_get_name (node, NULL);
  role = atspi_accessible_get_role_name (node, NULL);
  if (name == NULL || role == NULL)
    return; /* It went away during the walk. */

  path = g_strdup_printf ("%s/%s “%s”", parent_path, role, name);
  walk->is_found |= g_str_has_prefix (name, walk->wanted);
  if (is_control (atspi_accessible_get_role (node, NULL)))
    {
      walk->n_controls++;
      /* GTK falls back on the name of the widget's type. */
      if (g_regex_match_simple ("^$|^(Gtk|Adw|B32)[A-Z]\\w+$", name, 0, 0))
        g_string_append_printf (walk->nameless, "%s\n", path);
    }

  for (int i = 0; i < atspi_accessible_get_child_count (node, NULL); i++)
    {
      g_autoptr (AtspiAccessible) child = atspi_accessible_get_child_at_index (node, i, NULL);

      if (child != NULL)
        visit (child, path, walk);
    }
}

/* Walks until something is called @wanted, and checks the tree that has it. */
static void
check_tree_with (const char *wanted)
{
  g_autoptr (AtspiAccessible) desktop = atspi_get_desktop (0);
  g_autoptr (GString) nameless = g_string_new (NULL);
  gint64 deadline = g_get_monotonic_time () + PATIENCE;
  Walk walk = { 0 };

  while (!walk.is_found)
    {
      if (g_get_monotonic_time () > deadline)
        g_error ("Nothing is called “%s”", wanted);
      g_usleep (POLL);
      walk = (Walk){ .wanted = wanted, .nameless = g_string_truncate (nameless, 0) };
      visit (desktop, "", &walk);
    }

  g_assert_cmpuint (walk.n_controls, >, 20);
  if (nameless->len > 0)
    g_test_fail_printf ("Controls without a name beside “%s”:\n%s", wanted, nameless->str);
}

static void
activate (const char *action, const char *parameter)
{
  g_autoptr (GDBusConnection) bus = g_bus_get_sync (G_BUS_TYPE_SESSION, NULL, NULL);
  g_autofree char *text = g_strdup_printf ("('%s', @av [%s], @a{sv} {})", action, parameter);
  g_autoptr (GVariant) arguments = g_variant_parse (NULL, text, NULL, NULL, NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (GVariant) reply = g_dbus_connection_call_sync (
      bus, APP_ID, "/org/b32/Studio/window/1", "org.gtk.Actions", "Activate", arguments, NULL,
      G_DBUS_CALL_FLAGS_NO_AUTO_START, -1, NULL, &error);

  g_assert_no_error (error);
}

static GSubprocess *
start_studio (const char *name, const char *source)
{
  g_autofree char *path = g_build_filename (g_get_home_dir (), name, NULL);
  GSubprocess *studio;

  g_assert_true (g_file_set_contents (path, source, -1, NULL));
  studio = g_subprocess_new (G_SUBPROCESS_FLAGS_NONE, NULL,
                             g_test_get_filename (G_TEST_BUILT, "src", "ui", "b32-studio", NULL),
                             path, NULL);
  check_tree_with ("Status: Ready");
  return studio;
}

static void
stop_studio (GSubprocess *studio)
{
  g_subprocess_send_signal (studio, SIGTERM);
  g_assert_true (g_subprocess_wait_check (studio, NULL, NULL));
}

static void
test_names (void)
{
  static const char source[] = "Start:\n LDA #65\n STA $A000\n STA $C000\n CALL Sub\nSub:\n HALT\n"
                               "Unused\n END Start\n";
  static const char *const moves[][3] = {
    { "run", "", "Register A: $41" },
    { "toggle-breakpoint", "", "Second screen" },
    { "panel", "<'memory'>", "Memory: $1000" },
    { "panel", "<'stack'>", "$FEFE" },
    { "panel", "<'symbols'>", "Sub, $" },
    { "panel", "<'breakpoints'>", "Stop at line 1" },
    { "panel", "<'reference'>", "LDA" },
    { "replace", "", "Replace" },
    { "machine", "<'v4004'>", "Terminal" },
    { "machine", "<'reg16'>", "Register 15: 0" },
    { "go-to-step", "", "Apply" },
  };
  g_autoptr (GSubprocess) studio = start_studio ("names.asm", source);

  check_tree_with ("Problems: 1");

  for (gsize i = 0; i < G_N_ELEMENTS (moves); i++)
    {
      activate (moves[i][0], moves[i][1]);
      check_tree_with (moves[i][2]);
    }

  stop_studio (studio);
}

static void
on_announcement (AtspiEvent *event, void *heard)
{
  g_string_append (heard, g_value_get_string (&event->any_data));
  g_boxed_free (ATSPI_TYPE_EVENT, event);
}

static void
test_toast_is_announced (void)
{
  g_autoptr (GString) heard = g_string_new (NULL);
  g_autoptr (AtspiEventListener) listener = atspi_event_listener_new (on_announcement, heard, NULL);
  g_autoptr (GSubprocess) studio = NULL;

  if (!GTK_CHECK_VERSION (4, 14, 0))
    {
      g_test_skip ("GTK cannot announce before 4.14");
      return;
    }

  g_assert_true (atspi_event_listener_register (listener, "object:announcement", NULL));
  studio = start_studio ("toast.asm", "Start:\n INCA\n END Start\n");
  activate ("assemble", "");
  for (gint64 deadline = g_get_monotonic_time () + PATIENCE; strstr (heard->str, "bytes") == NULL;)
    {
      g_assert_cmpint (g_get_monotonic_time (), <, deadline);
      if (!g_main_context_iteration (NULL, FALSE))
        g_usleep (POLL);
    }

  atspi_event_listener_deregister (listener, "object:announcement", NULL);
  stop_studio (studio);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  /* libatspi warns of widgets that go while it looks; the program's own warnings stay fatal. */
  g_log_set_always_fatal (G_LOG_LEVEL_ERROR | G_LOG_LEVEL_CRITICAL);
  atspi_init ();
  g_test_add_func ("/accessibility/names", test_names);
  g_test_add_func ("/accessibility/toast", test_toast_is_announced);

  return g_test_run ();
}
