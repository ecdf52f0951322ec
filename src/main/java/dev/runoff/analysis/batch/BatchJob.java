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
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One item of a batch after it has been read and admitted: its request, or the problem with it. */
public record BatchJob(long index, @Nullable String id, Attempt<EstimateRequest> request, boolean hasOwnModel) {
    private static final System.Logger LOG = System.getLogger(BatchJob.class.getName());

    /** Reads the item. The model and the options are those of {@code batch}. */
    static BatchJob read(long index, byte[] json, BatchRequest batch, RequestReader reader, Limits limits) {
        Attempt<BatchRequest.Item> read = Attempt.of(
                () -> reader.read(json, BatchRequest.Item.class), refusal -> refusal.moved("", pointer(index)));
        BatchRequest.Item item = read.value();
        String shownId = shown(item == null ? BatchText.idOf(json) : item.id(), limits);
        if (item == null) {
            return new BatchJob(index, shownId, new Attempt<>(null, read.problem()), false);
        }
        boolean hasOwnModel = item.model() != null;
        return new BatchJob(
                index,
                shownId,
                Attempt.of(
                        () -> admitted(index, item, batch, limits), refusal -> relocated(refusal, index, hasOwnModel)),
                hasOwnModel);
    }

    /** An item that could not even be read. */
    public static BatchJob refused(long index, byte @Nullable [] json, Refusal refusal, Limits limits) {
        return new BatchJob(
                index,
                shown(json == null ? null : BatchText.idOf(json), limits),
                new Attempt<>(null, refusal.moved("", pointer(index)).problem()),
                false);
    }

    public Cost cost() {
        EstimateRequest admitted = request.value();
        return admitted == null ? Cost.NONE : admitted.cost();
    }

    /** Roughly the memory that the result keeps once the work is done. */
    double resultBytes() {
        EstimateRequest admitted = request.value();
        if (admitted == null) {
            return 0;
        }
        Extent extent = admitted.triangle().extent();
        Options options = Options.of(admitted.options(), Detail.SUMMARY);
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
                Attempt.of(() -> contained(admitted, estimator), refusal -> relocated(refusal, index, hasOwnModel));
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

    private static EstimateRequest admitted(long index, BatchRequest.Item item, BatchRequest batch, Limits limits) {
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
        EstimateRequest request =
                new EstimateRequest(item.triangle(), model, Options.of(batch.options(), Detail.SUMMARY));
        Admission.check(request, limits);
        return request;
    }

    private static Refusal relocated(Refusal refusal, long index, boolean hasOwnModel) {
        Refusal moved = refusal.moved("/id", pointer(index) + "/id").moved("/triangle", pointer(index) + "/triangle");
        return hasOwnModel ? moved.moved("/model", pointer(index) + "/model") : moved;
    }

    private static @Nullable String shown(@Nullable String id, Limits limits) {
        return id == null || id.codePointCount(0, id.length()) > limits.labelLength() ? null : id;
    }

    private static String pointer(long index) {
        return "/items/" + index;
    }
}
