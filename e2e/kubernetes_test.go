package e2e

import (
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"google.golang.org/grpc"
	"google.golang.org/grpc/metadata"
	appsv1 "k8s.io/api/apps/v1"
	autoscalingv2 "k8s.io/api/autoscaling/v2"
	corev1 "k8s.io/api/core/v1"
	networkingv1 "k8s.io/api/networking/v1"
	policyv1 "k8s.io/api/policy/v1"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
	"k8s.io/apimachinery/pkg/labels"
	psa "k8s.io/pod-security-admission/api"
	"k8s.io/pod-security-admission/policy"
	"sigs.k8s.io/kustomize/api/krusty"
	"sigs.k8s.io/kustomize/kyaml/filesys"
	"sigs.k8s.io/yaml"

	"github.com/wetbulb/wetbulb/internal/testkit/rpctest"
)

// manifests is objects by kind, and then by name.
type manifests map[string]map[string]any

// render builds deploy/k8s as it stands, or with every component switched on, and decodes it strictly.
func render(t *testing.T, components bool) manifests {
	dir := t.TempDir()
	rpctest.Must(0, os.CopyFS(dir, os.DirFS("../deploy/k8s")))
	if text := string(rpctest.Must(os.ReadFile(filepath.Join(dir, "kustomization.yaml")))); components {
		put(dir, "kustomization.yaml", strings.NewReplacer("# components:", "components:", "#   - ", "  - ").Replace(text))
	}
	return decode(t, dir)
}

func decode(t *testing.T, dir string) manifests {
	m := manifests{}
	for _, resource := range rpctest.Must(krusty.MakeKustomizer(krusty.MakeDefaultOptions()).Run(filesys.MakeFsOnDisk(), dir)).Resources() {
		object := map[string]any{
			"v1 Namespace": &corev1.Namespace{}, "v1 Service": &corev1.Service{}, "apps/v1 Deployment": &appsv1.Deployment{},
			"autoscaling/v2 HorizontalPodAutoscaler": &autoscalingv2.HorizontalPodAutoscaler{}, "policy/v1 PodDisruptionBudget": &policyv1.PodDisruptionBudget{},
			"networking.k8s.io/v1 NetworkPolicy": &networkingv1.NetworkPolicy{},
		}[resource.GetApiVersion()+" "+resource.GetKind()]
		if err := yaml.UnmarshalStrict(rpctest.Must(resource.AsYAML()), object); err != nil || object == nil || resource.GetNamespace() != "wetbulb" && resource.GetName() != "wetbulb" {
			t.Fatalf("%s: %v", resource.CurId(), err)
		}
		if m[resource.GetKind()] == nil {
			m[resource.GetKind()] = map[string]any{}
		}
		m[resource.GetKind()][resource.GetName()] = object
	}
	return m
}

func (m manifests) pod(role string) *corev1.PodTemplateSpec {
	return &m["Deployment"]["wetbulb-"+role].(*appsv1.Deployment).Spec.Template
}

func (m manifests) selects(selector *metav1.LabelSelector, role string) bool {
	return selector != nil && rpctest.Must(metav1.LabelSelectorAsSelector(selector)).Matches(labels.Set(m.pod(role).Labels))
}

func (m manifests) selected(selector *metav1.LabelSelector) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(roles), func(role string) bool { return !m.selects(selector, role) }), " ")
}

// allows reports whether the policies let one role reach another's gRPC port, out of the one and into the other.
func (m manifests) allows(from, to string) bool {
	admits := func(peers []networkingv1.NetworkPolicyPeer, ports []networkingv1.NetworkPolicyPort, role string) bool {
		return slices.ContainsFunc(ports, func(p networkingv1.NetworkPolicyPort) bool { return p.Port.IntValue() == 50051 }) &&
			(len(peers) == 0 || slices.ContainsFunc(peers, func(p networkingv1.NetworkPolicyPeer) bool {
				return m.selects(p.PodSelector, role) || p.NamespaceSelector != nil && p.NamespaceSelector.Size() == 0
			}))
	}
	out, in := false, false
	for _, object := range m["NetworkPolicy"] {
		spec := object.(*networkingv1.NetworkPolicy).Spec
		for _, rule := range spec.Egress {
			out = out || m.selects(&spec.PodSelector, from) && admits(rule.To, rule.Ports, to)
		}
		for _, rule := range spec.Ingress {
			in = in || m.selects(&spec.PodSelector, to) && admits(rule.From, rule.Ports, from)
		}
	}
	return out && in
}

func TestManifestsAreRestrictedAndWired(t *testing.T) {
	checks := rpctest.Must(policy.NewEvaluator(policy.DefaultChecks(), nil))
	for _, components := range []bool{false, true} {
		m := render(t, components)
		if closed := m["NetworkPolicy"]["wetbulb-default"].(*networkingv1.NetworkPolicy).Spec; len(m["Deployment"]) != 5 ||
			m.selected(&closed.PodSelector) != strings.Join(roles, " ") || len(closed.PolicyTypes) != 2 {
			t.Errorf("%d deployments, under %v", len(m["Deployment"]), closed)
		}
		for _, role := range roles {
			name, pod := "wetbulb-"+role, m.pod(role)
			if result := policy.AggregateCheckResults(checks.EvaluatePod(psa.LevelVersion{Level: psa.LevelRestricted, Version: psa.LatestVersion()}, &pod.ObjectMeta, &pod.Spec)); !result.Allowed {
				t.Errorf("%s: %s", name, result.ForbiddenDetail())
			}
			service, container := m["Service"][name].(*corev1.Service).Spec, pod.Spec.Containers[0]
			got := fmt.Sprintln(container.Image, len(container.Resources.Requests), len(container.Resources.Limits), service.ClusterIP == "None",
				m["HorizontalPodAutoscaler"][name].(*autoscalingv2.HorizontalPodAutoscaler).Spec.ScaleTargetRef.Name,
				m.selected(&metav1.LabelSelector{MatchLabels: service.Selector}), m.selected(m["Deployment"][name].(*appsv1.Deployment).Spec.Selector),
				m.selected(m["PodDisruptionBudget"][name].(*policyv1.PodDisruptionBudget).Spec.Selector), m.selected(pod.Spec.TopologySpreadConstraints[0].LabelSelector))
			if want := fmt.Sprintln("wetbulb:dev", 2, 2, role != "gateway", name, role, role, role, role); got != want {
				t.Errorf("got %swant %s", got, want)
			}
			for _, to := range roles {
				if want := to != role && (role == "gateway" || to == "psychro"); m.allows(role, to) != want {
					t.Errorf("%s to %s is allowed: %v", role, to, !want)
				}
			}
		}
	}
}

func TestRolesRunAsTheManifestsDeclare(t *testing.T) {
	for _, components := range []bool{false, true} {
		m, secrets, otlp := render(t, components), t.TempDir(), newCollector(t)
		identity := newIdentity(filepath.Join(secrets, "wetbulb-mtls"), filepath.Join(secrets, "wetbulb-edge-tls"))
		put(filepath.Join(secrets, "wetbulb-tokens"), "tokens", token)
		onLoopback := []string{"http://otel-collector.monitoring:4317", strings.TrimPrefix(otlp.env[0], "OTEL_EXPORTER_OTLP_ENDPOINT=")}
		var gateway *process
		for _, role := range roles {
			gateway = startPod(t, m.pod(role).Spec, secrets, onLoopback)
			service := m["Service"]["wetbulb-"+role].(*corev1.Service)
			onLoopback = append(onLoopback, fmt.Sprint(service.Name, ":", service.Spec.Ports[0].Port), gateway.GRPC)
		}
		var options []grpc.DialOption
		if components {
			options = append(options, gateway.trust(identity))
		}
		conn := gateway.dial(options...)
		for name, c := range exampleCalls() {
			if got, err := c.answer(metadata.AppendToOutgoingContext(t.Context(), "authorization", "Bearer "+token), conn); err != nil || got == "" {
				t.Errorf("%s: %v", name, err)
			}
		}
		if code, _ := gateway.http("/"+simulateJet, "{}"); code != http.StatusUnauthorized {
			t.Errorf("with no token: %d", code)
		}
	}
}

// startPod runs a pod's container, with its addresses and its volumes moved to this machine, and tries its probes.
func startPod(t *testing.T, pod corev1.PodSpec, secrets string, onLoopback []string) *process {
	container, moves := pod.Containers[0], slices.Clone(onLoopback)
	for _, mount := range container.VolumeMounts {
		volume := pod.Volumes[slices.IndexFunc(pod.Volumes, func(v corev1.Volume) bool { return v.Name == mount.Name })]
		moves = append(moves, mount.MountPath, filepath.Join(secrets, volume.Secret.SecretName))
	}
	var env []string
	for _, variable := range container.Env {
		value := strings.NewReplacer(moves...).Replace(variable.Value)
		if name, listens := strings.CutSuffix(strings.TrimPrefix(variable.Name, "WETBULB_"), "_LISTEN"); listens {
			if !slices.ContainsFunc(container.Ports, func(p corev1.ContainerPort) bool {
				return p.Name == strings.ToLower(name) && value == fmt.Sprint(":", p.ContainerPort)
			}) {
				t.Errorf("%s is %s, and the ports are %v", variable.Name, value, container.Ports)
			}
			value = anyPort
		} else if strings.HasSuffix(variable.Name, "_ADDR") || strings.HasSuffix(variable.Name, "_ENDPOINT") {
			if !strings.Contains(value, "127.0.0.1:") {
				t.Fatalf("%s names %s, which is no Service", variable.Name, value)
			}
		}
		env = append(env, variable.Name+"="+value)
	}
	p := start(t, command(env, container.Args...))
	t.Cleanup(p.kill) // and so skip its drain delay
	for _, probe := range []*corev1.Probe{container.ReadinessProbe, container.LivenessProbe} {
		if code, _ := p.admin(probe.HTTPGet.Path); code != http.StatusOK || probe.HTTPGet.Port.StrVal != "admin" {
			t.Errorf("%v: %v gives %d", container.Args, probe.HTTPGet, code)
		}
	}
	return p
}
