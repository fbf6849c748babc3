/* Holds the manual, the translations and the layers to the code.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include <string.h>

#include "core/machine-list.h"
#include "support/shell.h"

static char *
read_file (const char *folder, const char *name)
{
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, folder, name, NULL);
  char *text = NULL;

  if (!g_file_get_contents (path, &text, NULL, NULL))
    g_error ("%s is missing", path);
  return text;
}

/* The first group of each match. */
static GStrv
find_all (const char *pattern, const char *text)
{
  g_autoptr (GRegex) regex = g_regex_new (pattern, G_REGEX_DOTALL, 0, NULL);
  g_autoptr (GStrvBuilder) found = g_strv_builder_new ();
  g_autoptr (GMatchInfo) match = NULL;

  for (g_regex_match (regex, text, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL))
    {
      g_autofree char *group = g_match_info_fetch (match, 1);

      g_strv_builder_add (found, group);
    }

  return g_strv_builder_end (found);
}

static void
test_printed_programs (void)
{
  shell_expect ("cat \"$TOP\"/README.md \"$TOP\"/docs/*.md", 0, NULL, "");

  for (const B32Machine *const *machine = b32_machine_list (); *machine != NULL; machine++)
    {
      g_autofree char *pattern = g_strdup_printf ("```%s\n(.*?)```", (*machine)->id);
      g_auto (GStrv) programs = find_all (pattern, shell_out ());

      g_assert_nonnull (programs[0]);
      for (char **text = programs; *text != NULL; text++)
        {
          g_autoptr (B32Program) program = b32_assemble (*machine, *text, NULL);

          if (program->diagnostics->len > 0)
            g_error ("%s in\n%s", ((B32Diagnostic *) program->diagnostics->pdata[0])->message,
                     *text);
        }
    }
}

static void
test_links (void)
{
  shell_expect ("cd \"$TOP\"; for page in README.md docs/*.md; do "
                "  grep -oE '\\]\\([^):#]+[)#]' $page | tr -d ']()#' | while read -r target; do"
                "    test -e $(dirname $page)/$target || echo $page: $target; done; done",
                0, "", "");
  shell_expect ("cd \"$TOP/docs\"; for page in [a-z]*.md; do "
                "  grep -q \"($page)\" README.md &&"
                "  grep -q \"'$page'\" meson.build || echo $page; done",
                0, "", "");
}

static void
test_options_are_documented (void)
{
  shell_expect ("b32 --help | grep -oE -e '--[a-z-]+' | sort -u >options; test -s options && "
                "for file in docs/command-line.md data/man/b32.1 data/bash-completion/b32; do "
                "  while read -r option; do"
                "    tr -d '\\\\' <\"$TOP/$file\" | grep -q -e $option || echo $file: $option;"
                "  done <options; done",
                0, "", "");
}

static void
test_marking_recipe (void)
{
  g_autofree char *page = read_file ("docs", "command-line.md");
  g_auto (GStrv) scripts = find_all ("```sh\n(for .*?)```", page);

  shell_expect ("mkdir class; echo 4 5 >input.txt; echo 9 >expected.txt", 0, "", "");
  shell_write ("class/a.r16", " inn 1\n inn 2\n add 1 2\n outn 1\n line\n halt\n");
  shell_write ("class/b b.txt", " inn 1\n outn 1\n line\n halt\n");
  shell_write ("class/c.r16", " inn\n");
  shell_write ("class/d.r16", " div 1 1\n");
  shell_write ("class/e.r16", "label top\n jump top\n");
  shell_expect (scripts[0], 0,
                "class/a.r16: right\nclass/b b.txt: wrong\nclass/c.r16: does not assemble\n"
                "class/d.r16: faults\nclass/e.r16: never ends\n",
                "");
}

static void
test_includes_run_one_way (void)
{
  shell_expect ("cd \"$TOP/src\"; forbid () { grep -rnE \"^#include [<\\\"]($2)\" $1; };"
                "forbid core 'machines/|debug/|render/|cli/|ui/|gtk|adwaita';"
                "forbid machines 'debug/|render/|cli/|ui/|gtk|adwaita';"
                "forbid debug 'machines/|render/|cli/|ui/|gtk|adwaita';"
                "forbid render 'machines/|debug/|cli/|ui/|gtk|adwaita';"
                "forbid cli 'machines/|ui/|gtk|adwaita';"
                "forbid ui 'machines/|cli/';"
                "forbid 'ui/*/' 'ui/[^/]*$';"
                "forbid ui/util 'ui/(project|debugger|editor|dialogs|help|panels)/';"
                "forbid ui/project 'ui/(debugger|editor|dialogs|help|panels)/';"
                "forbid ui/debugger 'ui/(editor|dialogs|help|panels)/';"
                "forbid ui/editor 'ui/(dialogs|help|panels)/';"
                "forbid ui/dialogs 'ui/(editor|help|panels)/';"
                "forbid ui/help 'ui/(project|debugger|editor|dialogs|panels)/';"
                "grep -rniE '\"(b32|v4004|reg16)\"' core debug render cli ui; true",
                0, "", "");
}

static void
test_models_open_no_dialog (void)
{
  shell_expect (
      "cd \"$TOP/src/ui\" && test -d project -a -d debugger && "
      "grep -rnE 'adwaita|util/(dialog|file-chooser|toast)|GtkWindow|GtkWidget' project debugger;"
      "test $? = 1",
      0, "", "");
}

static void
test_run_layer_is_free_of_the_console (void)
{
  shell_expect ("cd \"$TOP/src\" && grep -rnE '^#include <(stdio|signal|termios|glib-unix)' debug;"
                "test $? = 1",
                0, "", "");
}

static void
test_potfiles_is_whole (void)
{
  shell_expect ("here=$PWD; cd \"$TOP\"; "
                "{ grep -rlE '(\\b[NC]?_|ngettext) ?\\(|translatable=' src; ls data/*.in; } | "
                "sort >\"$here/found\"; grep -v '^#' po/POTFILES | sort | diff - \"$here/found\"",
                0, "", "");
}

/* Every message of today's code, in the template and translated with its placeholders intact. */
static void
test_catalogues_are_complete (void)
{
  shell_expect (
      "\"$TOP/build-aux/extract-messages\" now.pot && "
      "msgcmp --use-untranslated \"$TOP/po/b32-studio.pot\" now.pot && "
      "for language in $(cat \"$TOP/po/LINGUAS\"); do "
      "  msgcmp \"$TOP/po/$language.po\" now.pot && "
      "  msgfmt --check-format -o /dev/null \"$TOP/po/$language.po\" && echo $language; done",
      0, "de\nes\n", NULL);
}

/* The locale is compiled here, since a system need not have it. */
static void
test_locale_leaves_the_interface_alone (void)
{
  shell_write ("fault.asm", "Start:\n RET\n END Start\n");
  shell_write ("bad.asm", "Start:\n JMP Strat\n END Start\n");
  shell_write ("in-german",
               "LOCPATH=$PWD LC_ALL=de_DE.UTF-8 B32_LOCALEDIR=$G_TEST_BUILDDIR/po \"$@\"");
  shell_expect ("localedef -i de_DE -f UTF-8 ./de_DE.UTF-8", 0, "", NULL);

  shell_expect ("sh in-german b32 run bad.asm", 1, "", "bad.asm:2:6: error: keine Marke");
  shell_expect (
      "b32 run fault.asm --json >plain; sh in-german b32 run fault.asm --json --hz 999.5 >german;"
      "echo $?; cmp plain german",
      0, "3\n", NULL);
}

static void
test_desktop_files (void)
{
  shell_expect ("desktop-file-validate \"$G_TEST_BUILDDIR/data/org.b32.Studio.desktop\"", 0, "",
                "");
  /* The project has no homepage, and AppStream 1.0 warns of that. No other warning may remain. */
  shell_expect ("appstreamcli validate --no-net --format yaml "
                "  \"$G_TEST_BUILDDIR/data/org.b32.Studio.metainfo.xml\" >report;"
                "grep -q '^Passed:' report && "
                "awk '/tag:/ { tag = $NF } /severity: (warning|error)/ { print tag }' report | "
                "sed /url-homepage-missing/d",
                0, "", NULL);
}

static void
test_mime_types (void)
{
  shell_expect (
      "mkdir -p mime/packages && cp \"$G_TEST_BUILDDIR/data/org.b32.Studio.xml\" mime/packages && "
      "export XDG_DATA_HOME=$PWD && update-mime-database mime && "
      "b32 asm \"$TOP/samples/b32/letter.asm\" -o magic && echo B32 is fun >words && "
      "for name in a.ASM a.vasm a.r16 a.B32 a.v4004; do echo end >$name; done && "
      "gio info -a standard::content-type a.ASM a.vasm a.r16 a.B32 a.v4004 magic words | "
      "sed -n 's/.*content-type: //p'",
      0,
      "text/x-b32-assembly\ntext/x-v4004-assembly\ntext/x-reg16-assembly\n"
      "application/x-b32-executable\napplication/x-v4004-executable\n"
      "application/x-b32-executable\ntext/plain\n",
      NULL);
}

int
main (int argc, char **argv)
{
  shell_init (&argc, &argv);

  g_test_add_func ("/manual/programs", test_printed_programs);
  g_test_add_func ("/manual/links", test_links);
  g_test_add_func ("/manual/options", test_options_are_documented);
  g_test_add_func ("/manual/marking-recipe", test_marking_recipe);
  g_test_add_func ("/desktop/files", test_desktop_files);
  g_test_add_func ("/desktop/mime-types", test_mime_types);
  g_test_add_func ("/layers/includes", test_includes_run_one_way);
  g_test_add_func ("/layers/models", test_models_open_no_dialog);
  g_test_add_func ("/layers/run", test_run_layer_is_free_of_the_console);
  g_test_add_func ("/translations/potfiles", test_potfiles_is_whole);
  g_test_add_func ("/translations/complete", test_catalogues_are_complete);
  g_test_add_func ("/translations/interface", test_locale_leaves_the_interface_alone);

  return g_test_run ();
}
