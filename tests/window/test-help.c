/* Markdown, the manual, and the windows for shortcuts and credits.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/help/help.h"
#include "ui/help/markdown.h"
#include "ui/util/widgets.h"
#include "window/harness.h"

static GtkWidget *
render (const char *markdown)
{
  return g_object_ref_sink (
      b32_markdown_to_widget (markdown, B32_RESOURCE ("docs"), G_CALLBACK (abort), NULL));
}

/* Labels as their markup, other widgets as their type, and what is inside a widget in brackets. */
static void
describe_children (GString *text, GtkWidget *parent)
{
  for (GtkWidget *child = gtk_widget_get_first_child (parent); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    {
      if (GTK_IS_LABEL (child))
        g_string_append (text, gtk_label_get_label (GTK_LABEL (child)));
      else if (GTK_IS_PICTURE (child))
        g_string_append_printf (text, "picture of %s",
                                gtk_picture_get_alternative_text (GTK_PICTURE (child)));
      else
        {
          g_string_append_c (text, '[');
          describe_children (text, child);
          g_string_append_c (text, ']');
        }
      g_string_append (text, gtk_widget_get_next_sibling (child) != NULL ? "|" : "");
    }
}

static void
assert_renders (const char *markdown, const char *expected)
{
  g_autoptr (GtkWidget) page = render (markdown);
  g_autoptr (GString) text = g_string_new (NULL);

  describe_children (text, page);
  g_assert_cmpstr (text->str, ==, expected);
}

static void
test_markup (void)
{
  assert_renders ("**a `<*>`** & [b](c.md), 2 * 3 * 4",
                  "<b>a <tt>&lt;*&gt;</tt></b> &amp; <a href=\"c.md\">b</a>, 2 * 3 * 4");
  assert_renders ("<b>x</b> &lt; &#65; &nosuch; &#0; [e]()",
                  "&lt;b&gt;x&lt;/b&gt; &lt; &#65; &amp;nosuch; &amp;#0; <a href=\"\">e</a>");
}

static void
test_blocks (void)
{
  assert_renders ("", "");
  assert_renders ("# T\r\n\r\na\r\nb\r\n", "T|a b");
  assert_renders ("```\n a < b\n\nc\n```\n> q\n", " a &lt; b\n\nc|[q]");
  assert_renders ("3. a\n   - b\n4. c\n", "[[3.|[a|[[•|[b]]]]]|[4.|[c]]]");
  assert_renders ("| a | b |\n|---|---|\n| `x\\|y` | |\n\nz", "[a|b|<tt>x|y</tt>|]|z");
}

static void
test_pictures (void)
{
  assert_renders ("a ![a <game>](snake.png)\n\nb", "a |picture of a <game>|b");
  assert_renders ("![missing](none.png) ![no picture](ide.md) ![remote](https://example.org/a.png)",
                  "missing no picture remote");
}

/* Random pieces of Markdown. Wrong markup would make GTK warn. */
static void
test_any_text_is_safe (void)
{
  static const char *const pieces[] = {
    "*", "**",        "`",  "```", "\n", "\n\n", "- ",           "1. ", "> ", "# ",
    "|", "\n|-|-|\n", "[",  "](",  ")",  "![",   "](snake.png)", "&",   "&#", ";",
    "<", ">",         "\"", "a",   "é",  "%s",   "    ",         "\\",  "\1"
  };
  g_autoptr (GRand) random = g_rand_new_with_seed (12);

  for (int i = 0; i < 2000; i++)
    {
      g_autoptr (GString) text = g_string_new (NULL);
      g_autoptr (GtkWidget) page = NULL;

      for (int n = g_rand_int_range (random, 1, 30); n > 0; n--)
        g_string_append (text, pieces[g_rand_int_range (random, 0, G_N_ELEMENTS (pieces))]);
      page = render (text->str);
      g_assert_true (GTK_IS_BOX (page));
    }
}

static void
test_help (void)
{
  GtkApplication *application = GTK_APPLICATION (g_application_get_default ());
  g_autoptr (GDir) pages = g_dir_open (g_test_get_filename (G_TEST_DIST, "docs", NULL), 0, NULL);
  const char *page;
  B32Help *help;

  harness_open (NULL);
  harness_key ("F1");
  WAIT_UNTIL (g_list_length (gtk_application_get_windows (application)) == 2);
  help = b32_help_show (application);
  harness_focus (help);
  g_assert_true (harness_shows (help, "This takes about ten minutes"));

  while ((page = g_dir_read_name (pages)) != NULL)
    if (g_str_has_suffix (page, ".md") && !g_str_equal (page, "README.md"))
      {
        g_assert_true (b32_help_open (help, page));
        harness_wait_frame (help);
        g_assert_false (harness_shows (help, "```") || harness_shows (help, "---|"));
      }

  b32_help_open (help, "ide.md");
  harness_wait_frame (help);
  g_assert_cmpint (gtk_widget_get_height (harness_find_type (help, GTK_TYPE_PICTURE)), >, 300);
}

static void
test_other_windows (void)
{
  B32Window *window = harness_open (NULL);

  harness_action (window, "app.shortcuts");
  g_assert_true (harness_shows (harness_wait_dialog (window), "Run or resume"));
  gtk_window_close (harness_wait_dialog (window));
  WAIT_UNTIL (!harness_has_dialog (window));

  harness_action (window, "app.about");
  g_assert_true (harness_shows (harness_wait_dialog (window), "B32 Studio"));
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);

  harness_add ("/markdown/markup", test_markup);
  harness_add ("/markdown/blocks", test_blocks);
  harness_add ("/markdown/pictures", test_pictures);
  harness_add ("/markdown/any-text", test_any_text_is_safe);
  harness_add ("/help/pages", test_help);
  harness_add ("/help/other-windows", test_other_windows);

  return harness_run ();
}
