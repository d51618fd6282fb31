// Every test runs once for each kind of host that this machine can imitate.
#include "common/file.h"
#include "common/memory.h"
#include "common/sandbox/sandbox.h"
#include "tests/sandbox/hosts.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <arpa/inet.h>
#include <cmocka.h>
#include <fcntl.h>
#include <glob.h>
#include <grp.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    MIB = 1 << 20,
    NOBODY = 65534,
    PATIENCE_MS = 30000
};

struct host {
    const char *name;
    enum sandbox_limiter limiter;
    unsigned without_walls;
    bool unprivileged;
    int newest_landlock;
    bool (*imitate)(void); // false if it cannot be done here
};

static struct host host;
static char folder[] = "/tmp/tracetree-test-XXXXXX"; // holds the actor, jobs/ and secret
static char actor[64], secret[64], actor_variable[80];

// The script finds the actor as $ACTOR, and the argument as $1.
static struct sandbox *start(const char *script, const char *argument,
                             struct sandbox_request request) {
    request.argv = (const char *[]){"/bin/sh", "-c", script, "sh", argument, NULL};
    request.environment = (const char *[]){actor_variable, NULL};
    request.readable = (const char *[]){actor, NULL};
    request.limiter = host.limiter;
    request.without_walls = host.without_walls;
    request.newest_landlock = host.newest_landlock;
    if (request.seconds == 0)
        request.seconds = 50;
    return sandbox_start(&request);
}

static struct sandbox_result finish(struct sandbox *job) {
    sandbox_wait(job);
    struct sandbox_result result = *sandbox_result(job);
    sandbox_free(job);
    return result;
}

static struct sandbox_result run(const char *script, const char *argument) {
    return finish(start(script, argument, (struct sandbox_request){.memory_bytes = 64UL * MIB}));
}

#define assert_status(result, name) assert_string_equal(sandbox_status_name((result).status), name)

static int exit_code(const char *script, const char *argument) {
    struct sandbox_result result = run(script, argument);
    assert_status(result, "exited");
    return result.exit_code;
}

// The control for a refusal: the same act succeeds outside the sandbox.
static void assert_possible_outside(const char *act, const char *argument) {
    pid_t pid = fork();
    if (pid == 0)
        _exit(execl(actor, actor, act, argument, NULL));
    int status;
    assert_int_equal(waitpid(pid, &status, 0), pid);
    assert_int_equal(status, 0);
}

static void expect_line(struct sandbox *job, const char *expected) {
    char *line;
    while (!(line = sandbox_take_line(job))) {
        assert_int_equal(poll(&(struct pollfd){sandbox_fd(job), POLLIN, 0}, 1, PATIENCE_MS), 1);
        assert_false(sandbox_step(job));
    }
    assert_string_equal(line, expected);
    free(line);
}

static size_t count_matches(const char *pattern) {
    glob_t found = {0};
    glob(pattern, 0, NULL, &found);
    size_t count = found.gl_pathc;
    globfree(&found);
    return count;
}

static size_t count_actors(void) {
    glob_t found = {0};
    glob("/proc/[0-9]*/exe", 0, NULL, &found);
    size_t count = 0;
    for (size_t i = 0; i < found.gl_pathc; i++) {
        char target[256] = "";
        count +=
            readlink(found.gl_pathv[i], target, sizeof target - 1) > 0 && strstr(target, actor);
    }
    globfree(&found);
    return count;
}

static size_t count_cgroups(pid_t caller) {
    struct text groups = {0};
    struct error error;
    assert_true(file_read("/proc/self/cgroup", MIB, &groups, &error));
    const char *v1 = strstr(groups.bytes, ":memory:"), *v2 = strstr(groups.bytes, "0::");
    const char *own = v1 ? v1 + strlen(":memory:") : v2 + strlen("0::");
    char pattern[1024];
    snprintf(pattern, sizeof pattern, "/sys/fs/cgroup%s%.*s/%stracetree-job-%d-*",
             v1 ? "/memory" : "", (int)strcspn(own, "\n"), own,
             strstr(own, "/tracetree-main") ? "../" : "", (int)caller);
    text_free(&groups);
    return count_matches(pattern);
}

// This process is a subreaper, so a stray zombie would be its child.
static void assert_nothing_is_left(pid_t caller) {
    char pattern[64];
    snprintf(pattern, sizeof pattern, "%s/jobs/*", folder);
    assert_int_equal(count_actors(), 0);
    assert_int_equal(count_matches(pattern), 0);
    assert_int_equal(count_cgroups(caller), 0);
    assert_int_equal(waitpid(-1, NULL, WNOHANG | __WALL), -1);
}

#define TEST(name) static void name(void **state __attribute__((unused)))

static void *find_limiter(void *limiter) {
    *(enum sandbox_limiter *)limiter = run("true", NULL).limiter;
    return NULL;
}

// This comes first, while a group of version 2 is still undivided.
TEST(first_jobs_of_many_threads_all_get_the_best_limiter) {
    enum {
        THREADS = 8
    };
    pthread_t threads[THREADS];
    enum sandbox_limiter limiters[THREADS];
    for (int i = 0; i < THREADS; i++)
        assert_int_equal(pthread_create(&threads[i], NULL, find_limiter, &limiters[i]), 0);
    for (int i = 0; i < THREADS; i++)
        pthread_join(threads[i], NULL);
    enum sandbox_limiter best = host.limiter ? host.limiter : SANDBOX_LIMITER_CGROUP_V2;
    while (!host.limiter && sandbox_limiter_obstacle(best))
        best++;
    for (int i = 0; i < THREADS; i++)
        assert_int_equal(limiters[i], best);
}

TEST(job_gets_input_and_files_and_gives_output_and_status) {
    struct sandbox_file file = {"note", "from a file\n", 12};
    struct sandbox *job =
        start("cat - note; echo oops >&2; exit 7", NULL,
              (struct sandbox_request){
                  .input = "typed\n", .input_size = 6, .files = &file, .file_count = 1});
    sandbox_wait(job);
    assert_string_equal(sandbox_output(job)->bytes, "typed\nfrom a file\n");
    assert_string_equal(sandbox_errors(job)->bytes, "oops\n");
    struct sandbox_result result = finish(job);
    assert_status(result, "exited");
    assert_int_equal(result.exit_code, 7);
    assert_int_equal(result.walls & host.without_walls, 0);
}

TEST(input_larger_than_a_pipe_passes_through_or_may_go_unread) {
    struct sandbox_request request = {.input = memory_zeroed(4, MIB), .input_size = 4UL * MIB};
    struct sandbox *job = start("cat", NULL, request);
    sandbox_wait(job);
    assert_int_equal(sandbox_output(job)->length, request.input_size);
    sandbox_free(job);
    assert_status(finish(start("true", NULL, request)), "exited");
    free((char *)request.input);
}

TEST(interactive_job_converses_and_taken_output_does_not_count) {
    struct sandbox *job = start("while read -r word; do echo \"got $word\"; done", NULL,
                                (struct sandbox_request){.interactive = true, .output_bytes = 16});
    for (int i = 0; i < 10; i++) {
        sandbox_send(job, "ping\n", 5);
        expect_line(job, "got ping");
    }
    sandbox_close_input(job);
    assert_status(finish(job), "exited");
}

TEST(own_program_can_be_run) {
    struct sandbox *job = sandbox_run(
        &(struct sandbox_request){.argv = (const char *[]){"/proc/self/exe", "--exit-42", NULL},
                                  .without_walls = host.without_walls});
    assert_int_equal(finish(job).exit_code, 42);
}

TEST(job_that_overstays_times_out) {
    struct sandbox_result result =
        finish(start("trap '' TERM; sleep 60", NULL, (struct sandbox_request){.seconds = 0.1}));
    assert_status(result, "timeout");
    assert_true(result.seconds >= 0.1);
    assert_status(finish(start("trap 'exit 0' TERM EXIT; sleep 60 & wait", NULL,
                               (struct sandbox_request){.seconds = 0.1})),
                  "timeout");
}

TEST(segfault_is_told_from_other_signals_also_behind_a_wrapper) {
    assert_status(run("exec $ACTOR fault", NULL), "segfault");
    assert_status(run("$ACTOR fault; exit 0", NULL), "segfault");
    struct sandbox_result result = run("kill -ABRT $$", NULL);
    assert_status(result, "signalled");
    assert_int_equal(result.signal, SIGABRT);
}

TEST(out_of_memory_is_reported_also_behind_a_wrapper) {
    assert_status(run("exec $ACTOR hold 200", NULL), "out_of_memory");
    assert_status(run("$ACTOR hold 200; exit 0", NULL), "out_of_memory");
    assert_status(run("exit 86", NULL), "out_of_memory");
    assert_status(run("(exit 86); exit 0", NULL), "out_of_memory");
}

TEST(memory_limit_holds_for_the_whole_tree) {
    assert_status(run("for i in 1 2 3 4; do $ACTOR hold 30 & done; wait", NULL), "out_of_memory");
}

TEST(untouched_mapping_and_file_io_are_not_out_of_memory) {
    assert_int_equal(exit_code("$ACTOR reserve 8192", NULL), 0);
    assert_int_equal(exit_code("head -c 150M /dev/zero >big && cat big >/dev/null", NULL), 0);
}

TEST(peak_memory_is_the_jobs_and_not_the_callers) {
    char *volatile ballast = memset(memory_zeroed(100, MIB), 1, 100UL * MIB);
    assert_in_range(run("$ACTOR touch 30", NULL).peak_rss_bytes, 30 * MIB, 50 * MIB);
    free(ballast);
}

TEST(flood_of_output_is_cut_off) {
    const char *scripts[] = {"yes; exit 0", "yes >&2", "head -c 1001 /dev/zero"};
    for (size_t i = 0; i < 3; i++) {
        struct sandbox *job =
            start(scripts[i], NULL, (struct sandbox_request){.output_bytes = 1000});
        sandbox_wait(job);
        assert_int_equal(sandbox_output(job)->length + sandbox_errors(job)->length, 1000);
        assert_status(finish(job), "output_limit");
    }
}

static void assert_setup_fails(const char *program, unsigned without_walls, const char *cause) {
    struct sandbox *job = sandbox_start(&(struct sandbox_request){
        .argv = (const char *[]){program, NULL}, .without_walls = without_walls});
    assert_int_equal(poll(&(struct pollfd){sandbox_fd(job), POLLIN, 0}, 1, PATIENCE_MS), 1);
    struct sandbox_result result = finish(job);
    assert_status(result, "setup_failed");
    assert_non_null(strstr(result.message, cause));
}

TEST(failed_setup_is_never_the_jobs_failure) {
    assert_setup_fails("/no/such/program", host.without_walls, "/no/such/program");
    assert_setup_fails(secret, host.without_walls, "run the program");
    assert_setup_fails("/bin/true", SANDBOX_NAMESPACES | SANDBOX_LANDLOCK, "Landlock");
    assert_int_equal(exit_code("exit 127", NULL), 127);
    assert_nothing_is_left(getpid());
}

TEST(job_that_forks_twice_leaves_nothing) {
    struct sandbox *job =
        start("$ACTOR linger; read -r _", NULL, (struct sandbox_request){.interactive = true});
    expect_line(job, "lingering");
    assert_true(count_actors() > 0);
    sandbox_close_input(job);
    struct sandbox_result result = finish(job);
    assert_status(result, "exited");
    assert_nothing_is_left(getpid());
}

TEST(job_killed_in_its_first_milliseconds_leaves_nothing) {
    for (unsigned delay = 0; delay < 6000; delay += 150) {
        struct sandbox *job = start("$ACTOR linger; sleep 60", NULL, (struct sandbox_request){0});
        usleep(delay);
        sandbox_cancel(job);
        assert_status(finish(job), "cancelled");
    }
    assert_nothing_is_left(getpid());
}

TEST(killing_the_caller_kills_its_jobs) {
    pid_t caller = fork();
    if (caller == 0) {
        expect_line(
            start("$ACTOR linger; sleep 600", NULL, (struct sandbox_request){.seconds = 600}),
            "lingering");
        raise(SIGKILL);
    }
    int status;
    assert_int_equal(waitpid(caller, &status, 0), caller);
    assert_int_equal(WTERMSIG(status), SIGKILL);
    assert_true(waitpid(-1, NULL, __WALL) > 0); // the orphaned keeper
    assert_nothing_is_left(caller);
}

TEST(caller_killed_in_a_jobs_first_milliseconds_leaves_nothing) {
    for (unsigned delay = 0; delay < 6000; delay += 400) {
        pid_t caller = fork();
        if (caller == 0) {
            start("$ACTOR linger; sleep 600", NULL, (struct sandbox_request){.seconds = 600});
            usleep(delay);
            raise(SIGKILL);
        }
        assert_int_equal(waitpid(caller, NULL, 0), caller);
        assert_true(waitpid(-1, NULL, __WALL) > 0);
        assert_nothing_is_left(caller);
    }
}

// As when a batch system or the kernel picks the keeper.
TEST(killing_the_keeper_kills_the_job_and_is_not_its_failure) {
    struct sandbox *job = start("$ACTOR linger; sleep 600", NULL, (struct sandbox_request){0});
    expect_line(job, "lingering");
    struct text children = {0};
    assert_true(file_read("/proc/thread-self/children", MIB, &children, &(struct error){0}));
    pid_t keeper = (pid_t)strtol(children.bytes, NULL, 10);
    text_free(&children);
    assert_true(keeper > 1);
    assert_int_equal(kill(keeper, SIGKILL), 0);
    assert_status(finish(job), "setup_failed");
    while (waitpid(-1, NULL, __WALL) > 0) // orphans, where no namespace took them along
        continue;
    assert_nothing_is_left(getpid());
}

TEST(deep_and_locked_scratch_folders_are_removed) {
    assert_int_equal(exit_code("mkdir -p $(seq -s / 300) a/b && ln -s \"$1\" a/link && touch a/b/c "
                               "&& { chmod 0 a/b a . || true; }",
                               folder),
                     0);
    assert_nothing_is_left(getpid());
    assert_true(file_exists(secret));
}

TEST(job_cannot_reach_a_listener_on_loopback) {
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    socklen_t size = sizeof address;
    int listener = socket(AF_INET, SOCK_STREAM, 0);
    assert_int_equal(bind(listener, (struct sockaddr *)&address, size), 0);
    assert_int_equal(listen(listener, 4), 0);
    assert_int_equal(getsockname(listener, (struct sockaddr *)&address, &size), 0);
    char port[8];
    snprintf(port, sizeof port, "%d", ntohs(address.sin_port));
    assert_possible_outside("connect", port);
    assert_int_equal(exit_code("$ACTOR connect $1", port), 1);
    close(listener);
}

TEST(job_cannot_reach_a_named_socket) {
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    snprintf(address.sun_path, sizeof address.sun_path, "%s/socket", folder);
    int listener = socket(AF_UNIX, SOCK_DGRAM, 0);
    assert_int_equal(bind(listener, (struct sockaddr *)&address, sizeof address), 0);
    assert_possible_outside("send", address.sun_path);
    assert_int_equal(exit_code("$ACTOR send $1", address.sun_path), 1);
    close(listener);
}

TEST(job_cannot_read_or_change_the_users_files) {
    assert_int_equal(exit_code("echo mine >own && cat own $ACTOR >/dev/null", NULL), 0);
    const char *attempts[] = {"cat $1",
                              "echo x >>$1",
                              "rm $1",
                              "chmod 777 $1",
                              "ln $1 own",
                              "touch $1",
                              "echo x >../free",
                              "truncate -s 0 $ACTOR",
                              "chmod 777 $ACTOR",
                              "echo x >$1.new",
                              "mkdir $1.new",
                              "ls ${1%/*} | grep secret",
                              "ln -s $1 link && cat link"};
    for (size_t i = 0; i < sizeof attempts / sizeof *attempts; i++)
        if (exit_code(attempts[i], secret) == 0)
            fail_msg("the job could do: %s", attempts[i]);
}

// A worker has its keys in memory, and a coordinator has the store open.
TEST(job_cannot_read_the_callers_files_through_proc) {
    int fd = open(secret, O_RDONLY);
    char paths[3][128];
    snprintf(paths[0], sizeof *paths, "/proc/%d/fd/%d", (int)getpid(), fd);
    snprintf(paths[1], sizeof *paths, "/proc/%d/root%s", (int)getpid(), secret);
    snprintf(paths[2], sizeof *paths, "/proc/%d/mem", (int)getpid());
    for (size_t i = 0; i < 3; i++) {
        assert_int_equal(access(paths[i], R_OK), 0);
        assert_int_not_equal(exit_code("true <$1", paths[i]), 0);
    }
    close(fd);
    // The keeper is a copy of the caller.
    assert_int_not_equal(exit_code("true </proc/$PPID/mem", NULL), 0);
}

TEST(job_inherits_no_variable_or_descriptor_and_cannot_signal_its_caller) {
    char number[16];
    int fd = open(secret, O_RDONLY);
    snprintf(number, sizeof number, "%d", fd);
    assert_possible_outside("descriptor", number);
    assert_int_equal(exit_code("$ACTOR descriptor $1", number), 1);
    close(fd);
    snprintf(number, sizeof number, "%d", (int)getpid());
    assert_possible_outside("signal", number);
    assert_int_equal(exit_code("$ACTOR signal $1", number), 1);
    setenv("TEST_SECRET", "key", 1);
    assert_int_equal(exit_code("test -z \"$TEST_SECRET\"", NULL), 0);
}

// A native Lean finds its own folder in this way.
TEST(job_finds_its_program_by_its_own_pid) {
    assert_int_equal(exit_code("$ACTOR find $ACTOR", NULL), 0);
}

TEST(job_can_time_out_its_own_children) {
    assert_int_equal(exit_code("sleep 40 & kill $!; wait $!", NULL), 128 + SIGTERM);
    assert_int_equal(exit_code("timeout 0.05 sh -c 'sleep 40; :'; exit $?", NULL), 124);
    assert_int_equal(exit_code("$ACTOR kill", NULL), 0);
}

TEST(job_cannot_signal_its_callers_group_or_stop_its_keeper) {
    char group[16];
    setpgid(0, 0); // the group of a machine's first process has no number to name it by
    snprintf(group, sizeof group, "-%d", (int)getpgrp());
    assert_possible_outside("signal", group);
    assert_int_equal(exit_code("$ACTOR signal $1", group), 1);
    assert_int_equal(exit_code("kill -STOP $PPID; exit 5", NULL), 5);
}

TEST(stopped_child_stays_so_until_it_is_continued) {
    assert_int_equal(exit_code("$ACTOR pause", NULL), 0);
}

TEST(shared_memory_is_the_jobs_own) {
    assert_int_equal(exit_code("$ACTOR share /$1", folder + 5), 0);
    char *path = file_join("/dev/shm", folder + 5);
    assert_false(file_exists(path));
    free(path);
}

TEST(jobs_of_a_series_are_confined_alike_and_share_nothing) {
    struct sandbox_request request = {.one_of_many = true, .memory_bytes = 64UL * MIB};
    struct sandbox_result alone = run("true", NULL);
    for (int i = 0; i < 2; i++) {
        request.files = &(struct sandbox_file){"note", i ? "1" : "0", 1};
        request.file_count = 1;
        struct sandbox_result result = finish(start("[ ! -e left ] && touch left && ! cat $1 && ! "
                                                    "(true </proc/$PPID/mem) && exit 1$(cat note)",
                                                    secret, request));
        assert_int_equal(result.exit_code, 10 + i);
        assert_int_equal(result.walls, alone.walls);
        assert_int_equal(result.limiter, alone.limiter);
    }
    request.file_count = 0;
    struct sandbox *job = start("$ACTOR linger; sleep 60", NULL, request);
    expect_line(job, "lingering");
    assert_status(finish(start("$ACTOR fault; :", NULL, request)), "segfault"); // beside the other
    sandbox_free(job);
    assert_status(finish(start("$ACTOR hold 200", NULL, request)), "out_of_memory");
    sandbox_rest();
    assert_nothing_is_left(getpid());
}

TEST(killing_the_caller_ends_its_series) {
    pid_t caller = fork();
    if (caller == 0) {
        expect_line(start("$ACTOR linger; sleep 600", NULL,
                          (struct sandbox_request){.seconds = 600, .one_of_many = true}),
                    "lingering");
        raise(SIGKILL);
    }
    assert_int_equal(waitpid(caller, NULL, 0), caller);
    assert_true(waitpid(-1, NULL, __WALL) > 0); // the process that starts the keepers
    assert_nothing_is_left(caller);
}

static void make_folder(const char *built_actor) {
    struct text program = {0};
    struct error error;
    if (!file_read(built_actor, 16UL * MIB, &program, &error) ||
        (host.unprivileged && (setgroups(0, NULL) != 0 || setgid(NOBODY) != 0 ||
                               setuid(NOBODY) != 0 || prctl(PR_SET_DUMPABLE, 1) != 0)) ||
        !mkdtemp(folder))
        exit(1);
    snprintf(actor, sizeof actor, "%s/actor", folder);
    snprintf(secret, sizeof secret, "%s/secret", folder);
    snprintf(actor_variable, sizeof actor_variable, "ACTOR=%s", actor);
    char *jobs = file_join(folder, "jobs");
    if (!file_write(actor, program.bytes, program.length, &error) || chmod(actor, 0700) != 0 ||
        !file_write(secret, "key", 3, &error) || mkdir(jobs, 0700) != 0)
        exit(1);
    setenv("TMPDIR", jobs, 1);
    free(jobs);
    text_free(&program);
}

static int test_host(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(first_jobs_of_many_threads_all_get_the_best_limiter),
        cmocka_unit_test(job_gets_input_and_files_and_gives_output_and_status),
        cmocka_unit_test(input_larger_than_a_pipe_passes_through_or_may_go_unread),
        cmocka_unit_test(interactive_job_converses_and_taken_output_does_not_count),
        cmocka_unit_test(own_program_can_be_run),
        cmocka_unit_test(job_that_overstays_times_out),
        cmocka_unit_test(segfault_is_told_from_other_signals_also_behind_a_wrapper),
        cmocka_unit_test(out_of_memory_is_reported_also_behind_a_wrapper),
        cmocka_unit_test(memory_limit_holds_for_the_whole_tree),
        cmocka_unit_test(untouched_mapping_and_file_io_are_not_out_of_memory),
        cmocka_unit_test(peak_memory_is_the_jobs_and_not_the_callers),
        cmocka_unit_test(flood_of_output_is_cut_off),
        cmocka_unit_test(failed_setup_is_never_the_jobs_failure),
        cmocka_unit_test(job_that_forks_twice_leaves_nothing),
        cmocka_unit_test(job_killed_in_its_first_milliseconds_leaves_nothing),
        cmocka_unit_test(killing_the_caller_kills_its_jobs),
        cmocka_unit_test(caller_killed_in_a_jobs_first_milliseconds_leaves_nothing),
        cmocka_unit_test(killing_the_keeper_kills_the_job_and_is_not_its_failure),
        cmocka_unit_test(deep_and_locked_scratch_folders_are_removed),
        cmocka_unit_test(job_cannot_reach_a_listener_on_loopback),
        cmocka_unit_test(job_cannot_reach_a_named_socket),
        cmocka_unit_test(job_cannot_read_or_change_the_users_files),
        cmocka_unit_test(job_cannot_read_the_callers_files_through_proc),
        cmocka_unit_test(job_inherits_no_variable_or_descriptor_and_cannot_signal_its_caller),
        cmocka_unit_test(job_finds_its_program_by_its_own_pid),
        cmocka_unit_test(job_can_time_out_its_own_children),
        cmocka_unit_test(job_cannot_signal_its_callers_group_or_stop_its_keeper),
        cmocka_unit_test(stopped_child_stays_so_until_it_is_continued),
        cmocka_unit_test(shared_memory_is_the_jobs_own),
        cmocka_unit_test(jobs_of_a_series_are_confined_alike_and_share_nothing),
        cmocka_unit_test(killing_the_caller_ends_its_series),
    };
    return cmocka_run_group_tests_name(host.name, tests, NULL, NULL);
}

// test_sandbox HOST ACTOR
int main(int count, char **arguments) {
    enum {
        SKIPPED = 77
    };
    static const struct host hosts[] = {
        {"best", .limiter = SANDBOX_LIMITER_BEST},
        {"without-landlock", SANDBOX_LIMITER_SAMPLING, .without_walls = SANDBOX_LANDLOCK},
        {"without-namespaces", SANDBOX_LIMITER_SAMPLING, .without_walls = SANDBOX_NAMESPACES},
        {"unprivileged", .unprivileged = true},
        {"cgroup-v2", SANDBOX_LIMITER_CGROUP_V2, .unprivileged = true},
        {"ubuntu-24.04", SANDBOX_LIMITER_SAMPLING, .newest_landlock = 4, .imitate = refuse_uid_map},
        {"container", .imitate = refuse_new_proc},
        {"old-container", SANDBOX_LIMITER_SAMPLING, .imitate = refuse_calls_after_linux_4_18}};
    if (count == 2 && strcmp(arguments[1], "--exit-42") == 0)
        return 42;
    for (size_t i = 0; count == 3 && i < sizeof hosts / sizeof *hosts; i++)
        if (strcmp(arguments[1], hosts[i].name) == 0)
            host = hosts[i];
    if (!host.name)
        return 2;
    if ((host.unprivileged && geteuid() != 0) || (host.imitate && !host.imitate()))
        return SKIPPED;
    make_folder(arguments[2]);
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    // A host that has only one of the two walls cannot imitate one that has only the other.
    bool lacking = (host.without_walls || host.imitate) &&
                   strstr(run("true", NULL).message, "either user namespaces");
    int status = lacking ? SKIPPED : test_host() != 0;
    fflush(NULL);
    if (fork() == 0)
        _exit(execlp("rm", "rm", "-rf", folder, NULL));
    wait(NULL);
    return status;
}
