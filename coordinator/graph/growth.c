#include "coordinator/graph/growth.h"

#include "common/clock.h"
#include "common/memory.h"
#include "coordinator/graph/agenda.h"
#include "coordinator/graph/basis.h"
#include "coordinator/graph/stored.h"
#include "coordinator/results.h"

#include <stdlib.h>

static const double writing_interval = 30;

struct graph_campaign {
    struct growth growth; // first, so that a pointer to one is a pointer to the other
    struct store *store;
    int64_t setting;
    struct lawgraph *graph;
    struct agenda *agenda; // NULL once the searches are over
    struct basis basis;
    uint32_t next_judged;
    bool outdated;  // the agenda may have more to ask, or the basis is to be found again
    bool unwritten; // the views lag behind
    double written_at;
};

// Makes the pair a pending problem.
static struct edge *pose(struct graph_campaign *campaign, struct coordinator *coordinator,
                         int source, int target, bool afresh) {
    struct store *store = campaign->store;
    struct edge *edge = lawgraph_edge(campaign->graph, source, target);
    json_t *key = json_pack("{sI si si sb}", "setting", (json_int_t)campaign->setting, "source",
                            source, "target", target, "afresh", afresh);
    if (edge) {
        json_object_set_new(key, "problem", json_integer(edge->position));
        store_run(store, "graph_reopen", key);
        coordinator->counts[edge->status]--;
    } else {
        json_t *added = store_row(store, "graph_add_problem", json_incref(key));
        edge = lawgraph_add_edge(campaign->graph, source, target, json_get_integer(added, "id"));
        json_decref(added);
        json_object_set_new(key, "problem", json_integer(edge->position));
        store_run(store, "graph_add_input", json_incref(key));
        store_run(store, "graph_add_outcomes", key);
    }
    edge->status = STATUS_PENDING;
    coordinator->counts[STATUS_PENDING]++;
    return edge;
}

static bool queue_search(struct graph_campaign *campaign, struct coordinator *coordinator,
                         bool idle) {
    int source, target;
    if (!agenda_next(campaign->agenda, &source, &target)) {
        if (!idle && !campaign->outdated)
            return false;
        campaign->outdated = false;
        agenda_plan(campaign->agenda, idle);
        if (!agenda_next(campaign->agenda, &source, &target))
            return false;
    }
    struct edge *edge = pose(campaign, coordinator, source, target, false);
    edge->tried_seconds = agenda_stage(campaign->agenda).rung_seconds;
    schedule_add(coordinator->schedule,
                 (struct job){edge->position, .seconds = edge->tried_seconds});
    return true;
}

// Stores the specimen's certificate as the shortest of searches would have.
static void write_certificate(struct graph_campaign *campaign, struct coordinator *coordinator,
                              struct basis_item *item) {
    struct lawgraph *graph = campaign->graph;
    const struct specimen *specimen = basis_choose_specimen(graph, item);
    if (!specimen)
        return;
    json_t *message = json_pack(
        "{s{ss ss ss} so}", "worker", "name", "coordinator", "host", "coordinator", "solver_build",
        coordinator->options.solver_build, "attempt",
        specimen_attempt(specimen, &graph->laws[item->source], &graph->laws[item->target],
                         json_get_integer(coordinator->setting, "certificate_limit_bytes")));
    struct job job = {pose(campaign, coordinator, item->source, item->target, true)->position,
                      .seconds = 0.001};
    results_take(coordinator, &job, message);
    json_decref(message);
    stored_graph_reload(campaign->store, campaign->setting, graph, job.problem);
    campaign->unwritten = true;
}

static bool queue_judgement(struct graph_campaign *campaign, struct coordinator *coordinator,
                            bool idle) {
    for (;;) {
        if (campaign->next_judged == campaign->basis.count && campaign->outdated && idle) {
            free(campaign->basis.items);
            campaign->basis = basis_find(campaign->graph);
            campaign->next_judged = 0;
            campaign->outdated = false;
        }
        if (campaign->next_judged == campaign->basis.count)
            return false;
        struct basis_item *item = &campaign->basis.items[campaign->next_judged++];
        if (item->unwritten)
            write_certificate(campaign, coordinator, item);
        const struct edge *edge = lawgraph_edge(campaign->graph, item->source, item->target);
        if (edge && edge->status == STATUS_FOUND) {
            schedule_add(coordinator->schedule, (struct job){.problem = edge->position});
            return true;
        }
    }
}

static void write_views(struct graph_campaign *campaign) {
    if (campaign->unwritten)
        stored_graph_write(campaign->store, campaign->setting, campaign->graph);
    campaign->unwritten = false;
    campaign->written_at = clock_seconds();
}

static struct schedule_stage supply_jobs(struct growth *growth, struct coordinator *coordinator,
                                         size_t room, bool idle) {
    struct graph_campaign *campaign = (struct graph_campaign *)growth;
    for (; campaign->agenda && room && queue_search(campaign, coordinator, idle); room--)
        idle = false;
    if (campaign->agenda && idle) {
        agenda_free(campaign->agenda);
        campaign->agenda = NULL;
        campaign->outdated = true;
    }
    bool judging = !campaign->agenda && coordinator->options.judge.backend;
    for (; judging && room && queue_judgement(campaign, coordinator, idle); room--)
        idle = false;
    if (clock_seconds() - campaign->written_at > writing_interval)
        write_views(campaign);
    return campaign->agenda
               ? agenda_stage(campaign->agenda)
               : (struct schedule_stage){.left = campaign->basis.count - campaign->next_judged};
}

static void notice_result(struct growth *growth, int64_t problem) {
    struct graph_campaign *campaign = (struct graph_campaign *)growth;
    const struct edge *edge =
        stored_graph_reload(campaign->store, campaign->setting, campaign->graph, problem);
    if (!edge)
        return;
    lawgraph_try_specimens(campaign->graph);
    campaign->unwritten = true;
    campaign->outdated |= edge->status == STATUS_FOUND || edge->status == STATUS_REJECTED;
    if (campaign->agenda && edge->verdict) {
        agenda_reward(campaign->agenda, edge->source);
        campaign->outdated = true;
    }
}

struct growth *growth_new(struct store *store, const struct coordinator_options *options,
                          struct error *error) {
    store_begin(store);
    json_t *setting = campaign_setting(store, options->setting, error);
    if (!setting)
        return NULL;
    struct graph_campaign *campaign = memory_zeroed(1, sizeof *campaign);
    *campaign = (struct graph_campaign){{supply_jobs, notice_result},
                                        store,
                                        json_get_integer(setting, "id"),
                                        .outdated = true,
                                        .unwritten = true};
    json_decref(setting);
    store_run(store, "graph_stop_climbing",
              json_pack("{sI}", "setting", (json_int_t)campaign->setting));
    campaign->graph = stored_graph_load(store, campaign->setting, error);
    if (campaign->graph) {
        lawgraph_try_specimens(campaign->graph);
        write_views(campaign);
        if (options->rungs.count)
            campaign->agenda = agenda_new(campaign->graph, &options->rungs);
        if (store_commit(store, error))
            return &campaign->growth;
    }
    growth_free(&campaign->growth);
    return NULL;
}

bool growth_finish(struct growth *growth, struct error *error) {
    struct graph_campaign *campaign = (struct graph_campaign *)growth;
    store_begin(campaign->store);
    write_views(campaign);
    if (!store_commit(campaign->store, error))
        return false;
    const struct lawgraph *graph = campaign->graph;
    for (int law = 0; law < graph->count; law++) {
        int target = lawset_next_common(&graph->found.weaker[law], &graph->found.missed[law], 0);
        if (target != NO_LAW)
            return error_set(
                error, ERROR_INFRASTRUCTURE,
                "CONFLICT: results both prove and refute that %s implies %s, so one of "
                "them is wrong; 'tracetree judge --db FILE' has Lean check them",
                json_get_string(json_array_get(graph->rows, (size_t)law), "law"),
                json_get_string(json_array_get(graph->rows, (size_t)target), "law"));
    }
    return true;
}

void growth_free(struct growth *growth) {
    struct graph_campaign *campaign = (struct graph_campaign *)growth;
    if (!campaign)
        return;
    agenda_free(campaign->agenda);
    lawgraph_free(campaign->graph);
    free(campaign->basis.items);
    free(campaign);
}
