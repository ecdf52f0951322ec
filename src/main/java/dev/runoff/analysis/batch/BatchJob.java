package dev.runoff.analysis.batch;

import static java.util.Objects.requireNonNullElse;

import dev.runoff.analysis.Admission;
import dev.runoff.analysis.Attempt;
import dev.runoff.analysis.EstimateRequest;
import dev.runoff.estimate.Estimate;
import dev.runoff.estimate.Estimator;
import dev.runoff.forecast.Detail;
import dev.runoff.forecast.ModelSpec;
import dev.runoff.forecast.Options;
import dev.runoff.json.RequestReader;
import dev.runoff.problem.ProblemCode;
import dev.runoff.problem.Refusal;
import dev.runoff.triangle.Extent;
import dev.runoff.work.Cost;
import dev.runoff.work.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One item of a batch after it has been read and admitted: its request, or the problem with it.
 *
 * @param ownFields the pointers, within an estimate's request, of what the item gave itself and not the batch
 */
public record BatchJob(
        long index, @Nullable String id, Attempt<EstimateRequest> request, Cost cost, List<String> ownFields) {
    private static final System.Logger LOG = System.getLogger(BatchJob.class.getName());

    /** Reads the item. The model and the options are those of {@code batch}. */
    static BatchJob read(long index, byte[] json, BatchRequest batch, RequestReader reader, Limits limits) {
        Attempt<BatchRequest.Item> read = Attempt.of(
                () -> reader.read(json, BatchRequest.Item.class), refusal -> refusal.moved("", pointer(index)));
        BatchRequest.Item item = read.value();
        String shownId = shown(item == null ? BatchText.idOf(json) : item.id(), limits);
        if (item == null) {
            return new BatchJob(index, shownId, new Attempt<>(null, read.problem()), Cost.NONE, List.of());
        }
        List<String> own = ownFields(item);
        try {
            EstimateRequest request = requestOf(index, item, batch, limits);
            return new BatchJob(index, shownId, new Attempt<>(request, null), Admission.admit(request, limits), own);
        } catch (Refusal refusal) {
            return new BatchJob(
                    index,
                    shownId,
                    new Attempt<>(null, relocated(refusal, index, own).problem()),
                    Cost.NONE,
                    own);
        }
    }

    /** An item that could not even be read. */
    public static BatchJob refused(long index, byte @Nullable [] json, Refusal refusal, Limits limits) {
        return new BatchJob(
                index,
                shown(json == null ? null : BatchText.idOf(json), limits),
                new Attempt<>(null, refusal.moved("", pointer(index)).problem()),
                Cost.NONE,
                List.of());
    }

    boolean hasOwnModel() {
        return ownFields.contains("/model");
    }

    /** Roughly the memory that the result keeps once the work is done. */
    double resultBytes() {
        EstimateRequest admitted = request.value();
        if (admitted == null) {
            return 0;
        }
        Extent extent = admitted.triangle().extent();
        Options options = Options.of(admitted.options(), Detail.SUMMARY);
        if (!options.wantsParts()) {
            return 2000 + 40.0 * options.levels().size() + 20 * extent.cells();
        }
        return 1000
                + 250.0 * extent.periods()
                + (200.0 + 40 * options.levels().size()) * extent.origins()
                + (options.wantsMatrices() ? 40 * extent.cells() : 0);
    }

    /** The result of an item whose work was refused from outside, as by the deadline. */
    public BatchRequest.Result stoppedBy(Refusal refusal) {
        return new BatchRequest.Result(id, null, requireNonNullElse(request.problem(), refusal.problem()));
    }

    BatchRequest.Result run(Estimator estimator) {
        EstimateRequest admitted = request.value();
        if (admitted == null) {
            return new BatchRequest.Result(id, null, request.problem());
        }
        Attempt<Estimate> attempt =
                Attempt.of(() -> contained(admitted, estimator), refusal -> relocated(refusal, index, ownFields));
        return new BatchRequest.Result(id, attempt.value(), attempt.problem());
    }

    /** Even a fault of the service's own must not cost the other items their answers. */
    private static Estimate contained(EstimateRequest request, Estimator estimator) {
        try {
            return request.compute(estimator);
        } catch (Refusal refusal) {
            throw refusal;
        } catch (RuntimeException fault) {
            // The message is left out, because it may quote claims data.
            LOG.log(
                    System.Logger.Level.ERROR,
                    "An item failed unexpectedly: " + fault.getClass() + " at "
                            + Arrays.toString(fault.getStackTrace()));
            throw Refusal.of(
                    ProblemCode.INTERNAL_ERROR,
                    "",
                    "this is a fault in the service, not in the item; please report it");
        }
    }

    private static EstimateRequest requestOf(long index, BatchRequest.Item item, BatchRequest batch, Limits limits) {
        Limits.require(
                item.id().codePointCount(0, item.id().length()),
                limits.labelLength(),
                "/id",
                "characters in the id",
                "label-length");
        ModelSpec model = item.model() != null ? item.model() : batch.model();
        if (model == null) {
            throw Refusal.invalid(
                    pointer(index) + "/model",
                    "model is missing; give the item or the batch one, such as {\"type\": \"chain-ladder\"}");
        }
        return new EstimateRequest(
                item.triangle(),
                model,
                Options.of(batch.options(), Detail.SUMMARY),
                item.adjustments() != null ? item.adjustments() : batch.adjustments());
    }

    private static List<String> ownFields(BatchRequest.Item item) {
        List<String> own = new ArrayList<>(List.of("/id", "/triangle"));
        if (item.model() != null) {
            own.add("/model");
        }
        if (item.adjustments() != null) {
            own.add("/adjustments");
        }
        return own;
    }

    private static Refusal relocated(Refusal refusal, long index, List<String> ownFields) {
        Refusal moved = refusal;
        for (String field : ownFields) {
            moved = moved.moved(field, pointer(index) + field);
        }
        return moved;
    }

    private static @Nullable String shown(@Nullable String id, Limits limits) {
        return id == null || id.codePointCount(0, id.length()) > limits.labelLength() ? null : id;
    }

    private static String pointer(long index) {
        return "/items/" + index;
    }
}
